/** Its own attributes that have an equal among our fields. Ours go by their own names. */
export const ATTRIBUTES: Readonly<Record<string, string>> = {
  timeUserLastModified: 'updatedAt',
  timeLastModified: 'updatedAt',
  timeCreated: 'createdAt',
  timeRequest: 'createdAt',
  timeCompleted: 'doneAt',
};

export const ourName = (attribute: string): string =>
  (Object.hasOwn(ATTRIBUTES, attribute) ? ATTRIBUTES[attribute] : undefined) ?? attribute;

/** The one attribute on the vendor's page that is a field of ours is written under its name there. */
export const theirName = (field: string): string =>
  field === 'updatedAt' || field === 'updateDate' ? 'timeUserLastModified' : field;
