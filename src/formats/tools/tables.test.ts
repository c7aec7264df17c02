import { describe, expect, test } from 'vitest';
import { eastAndWest, inZone, pick, read } from './testing/read';
import { ASANA, CLICKUP, JIRA, LINEAR, TICKTICK, TODOIST } from './testing/text-exports';

describe('Todoist', () => {
  const dated = (date, language = 'en') =>
    read(`TYPE,CONTENT,INDENT,DATE,DATE_LANG\ntask,A,1,"${date}",${language}\n`);

  test('rows make tasks, sections and comments of the project that the file is named after', async () => {
    const { format, tasks, all, problems } = await read(TODOIST, { name: 'House [42].csv' });
    expect([format, problems]).toEqual(['Todoist CSV', []]);
    expect(all[0]).toMatchObject({ id: '42', title: 'House', note: 'About the house' });
    expect(tasks).toMatchObject([
      {
        title: 'Paint',
        labels: ['home', 'big-job'],
        priority: 3,
        assigneeIds: ['8'],
        estimateMs: 2_700_000,
        dueDate: '2026-05-01',
        comments: [{ text: 'Blue?', authorId: '8', createdAt: Date.UTC(2026, 1, 1, 10) }],
      },
      { title: 'Ask paint@example.com', labels: [], path: 'House/Paint' },
      { path: 'House/Paint/Ask paint@example.com', priority: 2 },
      { path: 'House/Paint', priority: 1 },
      { path: 'House', sections: ['Yard'], recurring: true, fields: { Repeat: 'every friday at 4pm' } },
    ]);
  });

  test('the Inbox file makes no project', async () => {
    expect((await read(TODOIST, { name: 'Inbox [1].csv' })).tasks[0].inInbox).toBe(true);
  });

  eastAndWest(() => {
    test.each([
      ['in 5 days', 'en', '2026-03-23', undefined],
      ['Nov 26', 'en', '2026-11-26', undefined],
      ['5 Jan', 'en', '2026-01-05', undefined],
      ['Nov 26 2027 10:00', 'en', '2027-11-26', '10:00'],
      ['2026-04-01', 'en', '2026-04-01', undefined],
      ['monday', 'en', '2026-03-23', undefined],
      ['morgen', 'de', '2026-03-19', undefined],
      ['26 nov.', 'fr', '2026-11-26', undefined],
      ['26 lis', 'pl', '2026-11-26', undefined],
      ['every friday at 4pm', 'en', '2026-03-20', '16:00'],
      ['every mon, thu', 'en', '2026-03-19', undefined],
      ['every! day at 9:30', 'en', '2026-03-18', '09:30'],
      ['every jan 5', 'en', '2027-01-05', undefined],
      ['every 15th', 'en', '2026-04-15', undefined],
      ['every workday', 'en', '2026-03-18', undefined],
      ['jeden Freitag', 'de', '2026-03-20', undefined],
      ['every 2 weeks', 'en', undefined, undefined],
      ['every month', 'en', undefined, undefined],
      ['every 2 weeks starting Apr 2', 'en', '2026-04-02', undefined],
    ])('%s (%s) is %s %s', async (text, language, day, time) => {
      const { tasks, problems } = await dated(text, language);
      expect([tasks[0].scheduleDate, tasks[0].time, problems]).toEqual([day, time, []]);
    });
  });

  test('a date is never half understood, nor its order guessed', async () => {
    expect((await dated('whenever at 4pm')).problems).toMatchObject([
      { line: 2, message: expect.stringContaining('whenever') },
    ]);
    expect((await dated('03/04/2026')).guesses.ambiguousDates.columns).toEqual(['DATE']);
  });

  test('a row of an unknown type is reported', async () => {
    expect((await read('TYPE,CONTENT,INDENT\ntask,A,1\nhabit,B,1\n')).problems).toMatchObject([{ line: 3 }]);
  });
});

describe('TickTick', () => {
  eastAndWest(() => {
    test('all-day and floating dates stay as their owner saw them', async () => {
      const { tasks } = await read(TICKTICK);
      expect(pick(tasks, 'dueDate')).toEqual(['2024-07-10', '2024-01-10', '2024-07-09']);
      expect(pick(tasks, 'time')).toEqual([undefined, undefined, '09:00']);
      expect(tasks[2].reminderAt).toBe(new Date(2024, 6, 9, 8, 45).getTime());
    });
  });

  test('the status alone says what is done', async () => {
    const { tasks, problems } = await read(TICKTICK);
    expect(problems).toEqual([]);
    expect(tasks).toMatchObject([
      { done: true, path: 'Life/Trip/Pack', priority: -1, doneAt: Date.UTC(2024, 1, 1, 10) },
      {
        done: false,
        priority: 2,
        note: 'Light!',
        labels: ['bag', 'soon'],
        sections: ['Next'],
        recurring: true,
        checklist: [{ title: 'Hat' }, { title: 'Map', done: true }],
      },
      { done: true, statusType: 'canceled', inInbox: true },
    ]);
    expect(tasks[1].doneAt).toBeUndefined();
  });

  test('a newer backup that numbers its rows anew has the same source keys', async () => {
    const [before, after] = [await read(TICKTICK), await read(TICKTICK.replace('"3",""\n', '"9",""\n'))];
    expect(after.tasks[2].id).toBe('9');
    expect(pick(after.tasks, 'sourceKey')).toEqual(pick(before.tasks, 'sourceKey'));
  });

  test('a problem names its line, counting the preamble and line breaks in cells', async () => {
    expect((await read(TICKTICK.replace('"3","-1"', '"4","-1"'))).problems).toMatchObject([{ line: 12 }]);
  });
});

describe('ClickUp CSV', () => {
  eastAndWest(() => {
    test('04:00 in the twin is a day with no time', async () => {
      const { tasks } = await read(CLICKUP);
      expect(tasks.map(({ dueDate, time }) => [dueDate, time])).toEqual(
        Array(3).fill(['2024-07-02', undefined]),
      );
    });
  });

  test('rows repeated for assignees are one task, and different rows with one id are two', async () => {
    const { tasks, problems } = await read(CLICKUP);
    expect(problems).toEqual([]);
    expect(tasks).toMatchObject([
      {
        path: 'Press/Book/Print',
        assignees: ['Ada', 'Bo'],
        labels: ['ink', 'two words'],
        priority: 3,
        estimateMs: 600_000,
        checklist: [{ title: 'Read' }, { title: 'Mark' }],
        comments: [{ text: 'Soon', createdAt: Date.UTC(2024, 0, 2, 8) }],
      },
      { note: 'One\nTwo', priority: -1 },
      { title: 'Bind', path: 'Press/Shelf/Book' },
    ]);
    expect(tasks[0].note).toBeUndefined();
  });

  test('a length of time keeps its value when a spreadsheet has saved its quotes', async () => {
    const { tasks, problems } = await read(CLICKUP.replace(' "600000"', '" ""900000"""'));
    expect([tasks[0].estimateMs, problems]).toEqual([900_000, []]);
  });

  test('a date in seconds is not taken for 1970', async () => {
    expect((await read(CLICKUP.replaceAll('1700000000000', '1700000000'))).tasks[0].createdAt).toBe(1.7e12);
  });

  test('done goes by the status, and the user can correct it', async () => {
    expect((await read(CLICKUP)).guesses.statuses).toEqual([
      { name: 'signed off', done: false },
      { name: 'Closed', done: true },
      { name: 'to do', done: false },
    ]);
    const { tasks } = await read(CLICKUP, { choices: { doneStatuses: ['Signed Off'] } });
    expect(pick(tasks, 'done')).toEqual([true, false, false]);
  });
});

describe('Linear CSV', () => {
  eastAndWest(() => {
    test('a due date is the nearest midnight', async () => {
      expect(pick((await read(LINEAR)).tasks, 'dueDate')).toEqual(Array(3).fill('2023-03-10'));
    });
  });

  test('short rows, guarded text, points and states', async () => {
    const { tasks, problems } = await read(LINEAR);
    expect(problems).toEqual([]);
    expect(tasks).toMatchObject([
      {
        title: '@mention fails',
        note: '- a list',
        path: 'Eng/Launch/Ship',
        statusType: 'started',
        priority: 3,
        labels: ['Bug', 'UI'],
        waitsFor: ['Drop'],
        fields: { Estimate: 3 },
      },
      { statusType: 'done', archived: true },
      { statusType: 'canceled', done: true, path: 'Eng' },
    ]);
    expect(tasks[0].estimateMs).toBeUndefined();
  });
});

describe('Asana', () => {
  eastAndWest(() => {
    test('a file saved again by a spreadsheet keeps its days, parents and dependencies', async () => {
      const { tasks, problems } = await read(ASANA);
      expect(problems).toEqual([]);
      expect(tasks).toMatchObject([
        {
          done: false,
          sections: ['Done'],
          dueDate: '2016-05-02',
          labels: ['a', 'b'],
          priority: 2,
          assignees: ['Ada'],
          fields: { Cost: 12.5, Projects: ['Trip', 'Budget'] },
        },
        { done: true, doneDate: '2016-04-20', path: 'Trip/Plan, then book' },
        { waitsFor: ['Plan, then book'] },
        { waitsFor: ['Plan, then book', 'Pay'] },
      ]);
      expect(pick(tasks, 'sourceKey').join()).not.toContain('E+14');
    });
  });

  test('a row of totals is no task, but a nameless task is', async () => {
    const { tasks, problems } = await read('Task ID,Name,Completed At,Cost\n1,,,2\nTotal,,,2\n');
    expect([pick(tasks, 'title'), pick(problems, 'line')]).toEqual([['Untitled'], [2, 3]]);
  });

  test('a parent is found in spite of a no-break space', async () => {
    const { tasks } = await read('Task ID,Name,Completed At,Parent task\n1,A\u00a0B,,\n2,C,,A B\n');
    expect(tasks[1].parentId).toBe('1');
  });

  test('a task is done even while the order of its date is open', async () => {
    const { tasks, guesses } = await read('Task ID,Name,Completed At\n1,A,4/5/16\n');
    expect([tasks[0].done, tasks[0].doneDate, guesses.ambiguousDates.sample]).toEqual([
      true,
      undefined,
      '4/5/16',
    ]);
  });
});

describe('Jira', () => {
  inZone('America/Los_Angeles');

  test('a row of totals under Summary is no task', async () => {
    const { tasks, problems } = await read('Summary,Issue key,Votes\nTotal,K-1,2\nTotal,,2\n');
    expect([pick(tasks, 'id'), pick(problems, 'line')]).toEqual([['K-1'], [3]]);
  });

  test('repeated columns, numeric parents, links and comments', async () => {
    const { tasks, problems } = await read(JIRA);
    expect(problems).toEqual([]);
    expect(tasks).toMatchObject([
      {
        id: 'APP-2',
        done: false,
        path: 'App/Accounts',
        labels: ['web', 'auth'],
        priority: 3,
        dueDate: '2025-09-01',
        estimateMs: 7_200_000,
        comments: [{ text: 'Yes; soon', authorId: 'acc-1' }],
        fields: { Points: 5, Sprint: ['S1', 'S2'] },
      },
      { done: true, priority: -1, createdAt: new Date(2025, 7, 22, 21, 17).getTime() },
      { statusType: 'canceled', waitsFor: ['Login'], fields: { Priority: 'P7', Blocks: 'OPS-9' } },
    ]);
  });

  test.each([
    ['Summary,Issue key,Status,Resolved\nA,K-1,Live,02/Jan/24 1:00 PM\nB,K-2,Done,'],
    ['Summary,Issue key,Status,Resolution\nA,K-1,Live,Fixed\nB,K-2,Open,Unresolved'],
    ['Summary,Issue key,Status\nA,K-1,Closed\nB,K-2,Open'],
    [
      "Résumé,Clé de ticket,Catégorie d'état,Création\nA,K-1,Terminé,05/août/25 2:47 PM\nB,K-2,A faire,15/juil./25 5:50 PM",
    ],
    [
      'Clave de incidencia,Resumen,Estado,Resolución,Creada\nK-1,A,Finalizada,Listo,21/abr/26 11:37 PM\nK-2,B,Tareas por hacer,,"06 abr 2026, 0:36"',
    ],
    [
      'Resumo,Chave da item,Categoria do status,Criado\nA,K-1,Itens concluídos,17/mai/26 8:40 PM\nB,K-2,Itens Pendentes,',
    ],
    ['Zusammenfassung;Vorgangsschlüssel;Erledigt\nA;K-1;03/Mär/24 10:00 AM\nB;K-2;'],
  ])('the first is done and the second open in %j', async (text) => {
    const { format, tasks, problems } = await read(text);
    expect([format, pick(tasks, 'done'), problems]).toEqual(['Jira CSV', [true, false], []]);
  });
});

test.each([
  ['Todoist', 'TYPE,CONTENT,DURATION,DURATION_UNIT\ntask,Sow,,'],
  ['Asana', 'Task ID,Name,Section/Column\n1,Sow,Done'],
  ['Linear', 'ID,Team,Title,Cycle Name\nE-1,Eng,Sow,'],
])('%s is recognised with its usual marks missing', async (tool, text) => {
  expect((await read(text)).format).toContain(tool);
});

test('project names that differ only in case are one project', async () => {
  const { tasks } = await read('Task ID,Name,Completed At,Projects\n1,Sow,,Garden\n2,Dig,,GARDEN');
  expect(tasks.map(({ path }) => path)).toEqual(['Garden', 'Garden']);
});
