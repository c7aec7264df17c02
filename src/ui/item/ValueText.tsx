import type { ReactNode } from 'react';
import { todayOf } from '../../model/clock';
import type { ChecklistEntry, Comment } from '../../model/item';
import { useClock } from '../../state/clock-store';
import type { Scalar } from './formats';
import type { Property, Source, Value } from './properties';
import { isSet } from './property-values';
import { useNames } from './use-names';

function Names({ source, values }: { readonly source: Source; readonly values: Scalar[] }): ReactNode {
  return useNames(source, values)
    .map(({ title }) => title)
    .join(', ');
}

/** A property's value in words, with a line for each step of a checklist and each comment. */
export function ValueText({
  property,
  value,
}: {
  readonly property: Property;
  readonly value: Value;
}): ReactNode {
  const today = useClock(todayOf);
  const { control } = property;
  if (!isSet(value)) return control.kind === 'flag' ? 'No' : 'None';
  switch (control.kind) {
    case 'text':
      return String(value);
    case 'flag':
      return 'Yes';
    case 'typed':
      return control.format.show(value as Scalar, today);
    case 'one':
    case 'several':
      return <Names source={control.source} values={[value].flat() as Scalar[]} />;
    case 'checklist':
      return (value as readonly ChecklistEntry[])
        .map(({ title, done }) => `${done ? '☑' : '☐'} ${title}`)
        .join('\n');
    case 'comments':
      return (value as readonly Comment[]).map(({ text }) => text).join('\n');
  }
}
