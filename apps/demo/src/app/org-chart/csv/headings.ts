/** What a heading says that its column holds. */
export type Kind =
  | 'manager'
  | 'managerLastName'
  | 'name'
  | 'firstName'
  | 'lastName'
  | 'role'
  | 'id'
  | 'email'
  /** Something else that staff lists have, which is not to be taken for the above whatever it holds. */
  | 'other';

export interface Meaning {
  kind: Kind;
  /** How surely, from 0 to 3. */
  rank: number;
}

const MANAGER =
  'manager|mgr|supervis|report(s|ing|ed)?to|reportingline|parent|boss|superior|^pid$|leader|lead(id|name|email)?$|' +
  'vorgesetz|berichtetan|fuhrungskraft|responsab|superieur|jefe|gerente|gestor|leidinggevende|^chef|przelozon|' +
  'руководител|上司|上级';
const INDIRECT =
  'dotted|matrix|skip|second|2|previous|former|project|account|^is|level|title|job|phone|organi[sz]ation';
const PERSON = '(employee|emp|person|personnel|personal|staff|worker|associate|member|colleague|mitarbeiter)';
const NUMBER = '(id|identifier|number|num|no|nr|nummer|code|key|ref|#)';
const FIRST = 'first(name)?$|fname|givenname|forename|christianname|vorname|prenom|voornaam|fornamn|^imie$|^имя$';
const LAST =
  'last(name)?$|lname$|surname|familyname|nachname|familienname|nomdefamille|apellido|cognome|sobrenome|achternaam|' +
  'efternamn|nazwisko|фамилия';

/** The first that matches a heading's `keyOf` decides. */
const RULES: readonly (readonly [pattern: string, kind: Kind, rank: number])[] = [
  [`^(?=.*(${MANAGER}))(?!.*fullname).*(${LAST})`, 'managerLastName', 1],
  [`^(?=.*(${MANAGER})).*(${INDIRECT})`, 'manager', 1],
  [MANAGER, 'manager', 3],
  ['mail|^upn$|principalname|courriel|correo', 'email', 2],
  ['depart|^dept|team|division|company|office|location|costcent|abteilung|emergency|spouse|courtesy', 'other', 0],
  [`^${PERSON}s?${NUMBER}$|^${NUMBER}${PERSON}$|^(eid|matricul[ae]|matricola|persnr|personeelsnummer)$`, 'id', 3],
  [
    `^(id|uid|key|code|login|username|samaccountname)$|^(user|position|payroll|badge|file|node|unique)${NUMBER}$`,
    'id',
    2,
  ],
  [`^(row|line|index|seq|s|sr|serial)?${NUMBER}?$`, 'id', 0],
  [
    `(full|display|complete|legal)name$|^${PERSON}s?name$|^(nomcomplet|nombrecompleto|nomecompleto|фио|氏名|姓名)$`,
    'name',
    3,
  ],
  [FIRST, 'firstName', 2],
  [LAST, 'lastName', 2],
  ['^(name|ename|nom|nombre|nome|naam|namn|navn|名前)$', 'name', 2],
  [`^(${PERSON}|who|incumbent|preferredname|user|empleado|salarie|medewerker)$`, 'name', 1],
  [`(job|business|position|work|role|${PERSON})title|^(job|position|role)name$|^designation$`, 'role', 3],
  ['^(title|position|job|post|occupation|funktion|stelle|poste|fonction|puesto|cargo|ruolo|functie|titel)$', 'role', 2],
  ['^(stellenbezeichnung|berufsbezeichnung|functietitel|befattning|stanowisko|должность|役職|职位)$', 'role', 2],
  ['^(job)?(role|rolle|rol|function)$|^job(profile|description|id|code)$', 'role', 1],
  ['level|grade|band|age$|salary|pay|date|year|floor|room|phone|count|reports|status|city|fte|rating', 'other', 0],
];
const PATTERNS = RULES.map(([pattern, kind, rank]) => ({ pattern: new RegExp(pattern), kind, rank }));

/** In lower case, and without accents, spaces, punctuation or a remark in square brackets. */
export function keyOf(heading: string): string {
  return heading
    .replace(/\[.*?\]/g, '')
    .toLowerCase()
    .replaceAll('ł', 'l')
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}#]/gu, '');
}

export function meaningOf(heading: string): Meaning | undefined {
  const key = keyOf(heading);
  return key ? PATTERNS.find(({ pattern }) => pattern.test(key)) : undefined;
}
