// Follows a Dockerfile without Docker. Each stage is a folder that stands for its file system, and this machine's
// programs stand for those of the base image. What it cannot follow is an error, so that no step goes unchecked.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import dockerignore from '@balena/dockerignore';
import { type Copy, DockerfileParser, type Env, type From, type Instruction } from 'dockerfile-ast';

export interface Stage {
  name: string | null;
  /** The folder that stands for `/`. */
  root: string;
  workdir: string;
  env: Record<string, string>;
  volumes: string[];
  user?: { uid: number; gid: number };
  healthCheck?: string[];
  entrypoint?: string[];
}

/** Builds every stage under `folder`, and gives the last. */
export function buildImage(project: string, folder: string): Stage {
  const context = copyContext(project, path.join(folder, 'context'));
  const dockerfile = DockerfileParser.parse(readFileSync(path.join(project, 'Dockerfile'), 'utf8'));
  const stages: Stage[] = [];
  for (const instruction of dockerfile.getInstructions()) {
    console.log(instruction.toString());
    if (instruction.getKeyword() === 'FROM') {
      stages.push(startStage(instruction as From, path.join(folder, `stage-${stages.length}`)));
    } else follow(instruction, stages, context);
  }
  return stages.at(-1)!;
}

/** Where a path of the image is on this machine. */
export const onHost = (stage: Stage, file: string): string =>
  path.join(stage.root, path.posix.resolve(stage.workdir, file));

function copyContext(project: string, context: string): string {
  const rules = dockerignore({ ignorecase: false }).add(readFileSync(path.join(project, '.dockerignore'), 'utf8'));
  const filter = (file: string) => !rules.ignores(path.relative(project, file));
  for (const name of readdirSync(project)) {
    cpSync(path.join(project, name), path.join(context, name), { recursive: true, filter });
  }
  return context;
}

function startStage(from: From, root: string): Stage {
  const [major] = process.versions.node.split('.');
  assert.match(from.getImage() ?? '', new RegExp(`^node:${major}-`), 'Run this with the Node of the base image.');
  mkdirSync(root, { recursive: true });
  return { name: from.getBuildStage(), root, workdir: '/', env: {}, volumes: [] };
}

function follow(instruction: Instruction, stages: Stage[], context: string): void {
  const stage = stages.at(-1)!;
  const text = instruction.getArgumentsContent() ?? '';
  switch (instruction.getKeyword()) {
    case 'WORKDIR':
      stage.workdir = path.posix.resolve(stage.workdir, text);
      mkdirSync(onHost(stage, '.'), { recursive: true });
      break;
    case 'COPY':
      copy(instruction as Copy, stages, context);
      break;
    case 'RUN':
      assert.doesNotMatch(text, /(^|[\s='"<>])\//, 'An absolute path in RUN would be a path of this machine.');
      execFileSync('sh', ['-c', text], {
        cwd: onHost(stage, '.'),
        env: { ...process.env, ...stage.env },
        stdio: 'inherit',
        ...stage.user,
      });
      break;
    case 'ENV':
      for (const entry of (instruction as Env).getProperties()) stage.env[entry.getName()] = entry.getValue() ?? '';
      break;
    case 'USER': {
      assert.match(text, /^\d+:\d+$/, 'Name the user as UID:GID.');
      const [uid, gid] = text.split(':').map(Number);
      stage.user = { uid, gid };
      break;
    }
    case 'VOLUME':
      stage.volumes.push(text);
      break;
    case 'HEALTHCHECK':
      stage.healthCheck = JSON.parse(text.replace(/^CMD/, ''));
      break;
    case 'ENTRYPOINT':
      stage.entrypoint = JSON.parse(text);
      break;
    case 'EXPOSE':
      break;
    default:
      assert.fail(`Add ${instruction.getKeyword()} to ${import.meta.filename}.`);
  }
}

function copy(instruction: Copy, stages: Stage[], context: string): void {
  const unknown = instruction.getFlags().filter((flag) => flag.getName() !== 'from');
  assert.deepEqual(unknown.map(String), [], 'Of the flags of COPY, only --from is followed.');
  const from = instruction.getFromFlag()?.getValue();
  const origin = from ? stages.find((stage) => stage.name === from)?.root : context;
  assert.ok(origin, `No stage is named ${from}.`);
  const sources = instruction.getArguments().map((argument) => argument.getValue());
  const target = sources.pop()!;
  for (const name of sources) {
    const source = path.join(origin, name);
    const intoFolder = target.endsWith('/') && statSync(source).isFile();
    const destination = onHost(stages.at(-1)!, intoFolder ? target + path.basename(name) : target);
    cpSync(source, destination, { recursive: true, verbatimSymlinks: true });
  }
}
