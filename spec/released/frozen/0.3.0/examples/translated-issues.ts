// Every issue in German. The compiler checks that no code is forgotten.
import { DataClass, DecodeError, enumOf, Field, fromPlain, type CodedIssue } from 'declared-fields/strict';
import assert from 'node:assert/strict';

const KINDS: Record<string, string> = {
  string: 'Text',
  number: 'eine Zahl',
  bigint: 'eine ganze Zahl',
  boolean: 'ja oder nein',
  date: 'ein Datum',
  list: 'eine Liste',
  set: 'eine Liste',
};
const FORMATS = { email: 'E-Mail-Adresse', uuid: 'UUID', url: 'Webadresse', date: 'Datumsangabe' };
const UNITS = { length: 'Zeichen', size: 'Einträge' };

function inGerman({ code, params, message, field }: CodedIssue): string {
  // A field's own `message` says more than any code.
  if (message === field?.options.message) return message;
  switch (code) {
    case 'required':
      return 'fehlt';
    case 'type':
      return params.expected in KINDS ? `muss ${KINDS[params.expected]} sein` : 'hat die falsche Form';
    case 'choice':
      return `muss eines davon sein: ${params.allowed.join(', ')}`;
    case 'min':
    case 'max': {
      if (code === 'min' && params.limit === 1 && params.of !== 'value') return 'darf nicht leer sein';
      const amount = `${code === 'min' ? 'mindestens' : 'höchstens'} ${params.limit}`;
      return params.of === 'value' ? `muss ${amount} sein` : `muss ${amount} ${UNITS[params.of]} haben`;
    }
    case 'integer':
      return 'muss eine ganze Zahl sein';
    case 'pattern':
      return 'hat nicht die erwartete Form';
    case 'format':
      return `ist keine ${FORMATS[params.format]}`;
    case 'unknown-key':
      return 'wird nicht erwartet';
    case 'reference':
      return 'verweist auf nichts Bekanntes';
    case 'ambiguous':
      return 'ist nicht eindeutig';
    case 'limit':
      return 'ist zu groß';
    case 'custom':
      // It comes from your own hook, codec or schema.
      return message;
  }
}

@DataClass({ unknown: 'reject' })
class SignUp {
  @Field(String) name!: string;
  @Field(String, { format: 'email' }) email!: string;
  @Field(String, { min: 8, encode: false }) password!: string;
  @Field(Number, { min: 13 }) age!: number;
  @Field(enumOf(['free', 'pro'])) plan!: 'free' | 'pro';
  @Field(String, { pattern: /^\d{5}$/, message: 'hat fünf Ziffern' }) postcode!: string;
}

const input = { email: 'ada', password: 'kurz', age: 'zwölf', plan: 'gold', postcode: '1', admin: true };
assert.throws(
  () => fromPlain(SignUp, input, { messages: inGerman }),
  (error: DecodeError) => {
    assert.deepEqual(Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message])), {
      name: 'fehlt',
      email: 'ist keine E-Mail-Adresse',
      password: 'muss mindestens 8 Zeichen haben',
      age: 'muss eine Zahl sein',
      plan: 'muss eines davon sein: free, pro',
      postcode: 'hat fünf Ziffern',
      admin: 'wird nicht erwartet',
    });
    return error instanceof DecodeError;
  },
);
