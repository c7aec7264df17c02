// Real exports live outside the project, under their own licences. Where they are present, check their counts.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';

const SAMPLES = '../shared/samples';

async function countTasks(file, completed) {
  const options = ['--filter=type:task', '--format=json', '--archived=include', `--completed=${completed}`];
  const { stdout: json } = await promisify(execFile)(process.execPath, [
    'dist/cli/listsmith.js',
    'query',
    `${SAMPLES}/${file}`,
    ...options,
  ]);
  assert.doesNotMatch(json, /\ufffd/, `${file} has lost a character`);
  return JSON.parse(json).totalCount;
}

if (existsSync(SAMPLES)) {
  const rows = readFileSync(`${SAMPLES}/EXPECTED.tsv`, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  const checked = rows.slice(1).filter(([file]) => file !== '');
  assert.notEqual(checked.length, 0, 'EXPECTED.tsv lists no file');
  for (const [file, tasks, done] of checked) {
    const counts = await Promise.all([countTasks(file, 'include'), countTasks(file, 'only')]);
    assert.deepEqual({ file, counts }, { file, counts: [Number(tasks), Number(done)] });
    console.log(`${file}: ${tasks} tasks, ${done} done`);
  }
} else {
  console.log(`There is no ${SAMPLES}, so no real export was checked.`);
}
