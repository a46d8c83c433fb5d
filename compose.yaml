# Copy .env.example to .env, set a token, and run: docker compose up --detach --build
services:
  deckhand:
    build: .
    env_file: .env
    environment:
      # Whatever .env says, the image's health check must be able to reach the server.
      PORT: 8080
      LISTEN_ADDRESS: ''
    # For a proxy on this machine that forwards webhooks, or for Prometheus:
    # ports: ['127.0.0.1:8080:8080']
    volumes:
      - data:/var/lib/deckhand
    init: true
    restart: unless-stopped
    # Time to finish an import that is under way.
    stop_grace_period: 2m

volumes:
  data:
