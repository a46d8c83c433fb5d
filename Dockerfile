# The full image has a compiler, for systems that better-sqlite3 has no binary for.
FROM node:24-bookworm AS build
WORKDIR /build
COPY package.json package-lock.json ./
# Deckhand's own install script builds it, and has to wait for the source.
RUN npm ci --ignore-scripts && npm rebuild better-sqlite3
COPY . .
# The image holds what the npm package holds, so `files` in package.json is the one list of what ships.
# pdfjs-dist, which only the build needs, brings a canvas that pruning keeps because unpdf could use one.
RUN npm run build \
    && npm pack --ignore-scripts --silent \
    && tar -xzf deckhand-*.tgz \
    && npm prune --omit=dev --ignore-scripts \
    && rm -rf node_modules/@napi-rs/canvas* \
    && mv node_modules package/

FROM node:24-bookworm-slim
COPY --from=build /build/package /opt/deckhand
# The database and its backups go under the working folder.
WORKDIR /var/lib/deckhand
RUN chown 1000:1000 .
VOLUME /var/lib/deckhand
# The base image's `node` user, by number so that an orchestrator can tell that it is not root.
USER 1000:1000
ENV NODE_ENV=production PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["node", "/opt/deckhand/dist/adapters/main.js"]
