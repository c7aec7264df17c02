import * as listsmith from 'listsmith';
import { answer, translated } from './use.js';

const answerOver = (filter: string, name: string, bytes: number[]): Promise<string> =>
  answer(filter, new File([new Uint8Array(bytes)], name));

Object.assign(window, { answer, answerOver, translated, exported: Object.keys(listsmith) });
