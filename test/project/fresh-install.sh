#!/usr/bin/env bash
# Installs the committed project as a newcomer would, and studies a card each time. It needs the npm registry and can
# take minutes a case where SQLite has to be compiled, so it is not part of `npm test`.
#   test/project/fresh-install.sh [start] [test] [tarball] [git]      (all four by default)
set -euo pipefail

project=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset DISCORD_TOKEN TELEGRAM_TOKEN DATABASE_URL TEST_DATABASE_URL

# Standard output must be these four answers and nothing else.
studies() {
  printf 'sol\tsun\nluna\tmoon\n' >"$scratch/notes.txt"
  printf 'import %s\nstudy notes\nflip\nyes\n' "$scratch/notes.txt" | "$@" chat --json | node -e '
    const answers = fs.readFileSync(0, "utf8").trimEnd().split("\n").map((line) => JSON.parse(line));
    assert.deepEqual(answers.map((answer) => answer.ok), [true, true, true, true]);
    assert.deepEqual(answers[2].card, { front: "sol", back: "sun" });'
}

clone() { git clone --quiet "$project" "$scratch/$1" && cd "$scratch/$1"; }

installs() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true, "allowScripts": { "better-sqlite3": true } }' >package.json
  npm install "$2"
  studies node_modules/.bin/deckhand
}

case_start() { clone start && studies npm start --silent --; }

case_test() { clone test && npm test; }

case_tarball() {
  if [ -d "$scratch/start" ]; then cd "$scratch/start"; else clone pack; fi
  npm pack --silent --pack-destination "$scratch"
  if tar -tzf "$scratch"/deckhand-*.tgz | grep -Ev '^package/(dist/|locales/|migrations/|package\.json|README\.md|LICEN[CS]E)'; then
    echo 'The package holds the files above, which it does not need.' && exit 1
  fi
  installs tarball "$scratch"/deckhand-*.tgz
}

case_git() { installs git "git+file://$project"; }

if (($# == 0)); then set -- start test tarball git; fi
for name in "$@"; do
  "case_$name"
  echo "ok: $name"
done
