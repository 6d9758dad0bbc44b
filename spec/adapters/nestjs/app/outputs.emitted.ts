import {
  Controller,
  Get,
  Redirect,
  Res,
  SerializeOptions,
  Sse,
  StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { FieldsInterceptor } from 'declared-fields/nestjs';
import { outputSchemaOf, schemaOf, toPlain } from 'declared-fields/serialize';
import { Readable } from 'node:stream';
import { concat, delay, of } from 'rxjs';
import { Account, Role, Sku, User, UserCard } from './models.emitted.js';

class Page {
  readonly total = NaN;
  constructor(readonly items: unknown) {}
}
class Lazy {
  readonly #held = new Account();
  toJSON() {
    return { held: this.#held };
  }
}
class AccountEvent {
  get data() {
    return new Account();
  }
}

/** NestJS 11 has no `schema` among these options, but stores whatever it is given. */
const WithSchema = (schema: unknown) => SerializeOptions({ schema } as object);
const row = () => ({ id: 1, fullName: 'Ada', email: 'ada@example.com', password: 'hush' });
const broken = () => Object.assign(new User(), row(), { karma: 'private-value' });

@Controller('out')
export class Outputs {
  @Get('wrapped') wrapped() {
    const account = new Account();
    return {
      page: new Page([account]),
      byName: new Map([['a', new Page(account)]]),
      all: new Set([account]),
      lazy: new Lazy(),
    };
  }
  @Get('function') callable() {
    return { held: Object.assign(() => 1, { toJSON: () => new Account() }), bare: () => 1 };
  }
  @Get('spread') spread() {
    return { ...toPlain(new Account()), token: 't' };
  }
  @Get('map') map() {
    return new Map([[Role.Editor, new Account()]]);
  }
  @Get('values') values() {
    return { role: Role.Editor, sku: new Sku('7') };
  }
  @Get('foreign') foreign() {
    return new Page([new Date(0), new URL('https://example.com/'), Buffer.from('a'), undefined]);
  }
  @Get('redirect') @Redirect('/unused') @SerializeOptions({ type: UserCard }) redirect() {
    return { url: '/out/text', statusCode: 307 };
  }
  @Get('text') text() {
    return 'plain text';
  }
  @Get('file') file() {
    return new StreamableFile(Buffer.from('bytes'), { type: 'text/csv' });
  }
  @Get('typed-file') @SerializeOptions({ type: UserCard }) typedFile() {
    return new StreamableFile(Readable.from(['by', 'tes']));
  }
  @Get('buffer') buffer() {
    return Buffer.from('bytes');
  }
  @Get('stream') stream() {
    return Readable.from(['by', 'tes']);
  }
  @Get('res') res(@Res() response: { send(text: string): unknown }) {
    return response.send('by hand');
  }
  @Get('passthrough') passthrough(@Res({ passthrough: true }) response: { status(code: number): unknown }) {
    response.status(202);
    return new Account();
  }
  @Get('type') @SerializeOptions({ type: UserCard }) type() {
    return row();
  }
  @Get('list-type') @SerializeOptions({ type: [UserCard] as never }) listType() {
    return [row()];
  }
  @Get('late-type') @SerializeOptions({ type: (() => UserCard) as never }) lateType() {
    return row();
  }
  @Get('foreign-list') @SerializeOptions({ type: [Page] as never }) foreignList() {
    return [row()];
  }
  @Get('nothing') @SerializeOptions({ type: UserCard }) nothing() {
    return undefined;
  }
  @Get('schema') @WithSchema(schemaOf(Account)) schema() {
    return new Account();
  }
  @Get('output-schema') @WithSchema(outputSchemaOf([UserCard])) outputSchema() {
    return [row()];
  }
  @Get('as') @UseInterceptors(new FieldsInterceptor({ as: UserCard })) as() {
    return [row()];
  }
  @Get('twice') @SerializeOptions({ type: UserCard }) @UseInterceptors(FieldsInterceptor) twice() {
    return row();
  }
  @Get('groups') @SerializeOptions({ groups: ['admin'] }) groups() {
    return new Account();
  }
  @Get('broken') broken() {
    return { users: [broken()] };
  }
  @Get('cycle') cycle() {
    const items: unknown[] = [new Account()];
    items.push(items);
    return items;
  }
  @Sse('events') events() {
    return of({ id: 'a', type: 'made', data: new Account() }, new AccountEvent(), { data: 'text' });
  }
  @Sse('cards') @SerializeOptions({ type: UserCard }) cards() {
    return of({ data: row() });
  }
  @Sse('broken-events') brokenEvents() {
    return concat(of({ data: 'first' }), of({ data: broken() }).pipe(delay(5)));
  }
}

@Controller('cards')
@SerializeOptions({ type: UserCard })
export class Cards {
  @Get('groups') @SerializeOptions({ groups: ['admin'] }) groups() {
    return row();
  }
  @Get('foreign') @SerializeOptions({ type: Page }) foreign() {
    return new Page(new Account());
  }
}
