import {
  Controller,
  Get,
  Header,
  HttpCode,
  NotFoundException,
  Param,
  Post,
  Redirect,
  Res,
  SerializeOptions,
  Sse,
  UseInterceptors,
  type NestInterceptor,
} from '@nestjs/common';
import { Returns } from 'declared-fields/nestjs';
import { nullable } from 'declared-fields/serialize';
import { map, of } from 'rxjs';
import { Account, Role, User, UserCard } from './models.emitted.js';

const row = () => ({ id: 1, fullName: 'Ada', email: 'ada@example.com', password: 'hush' });

const UNFIT: Record<string, unknown> = {
  incomplete: { id: 1, password: 'hush' },
  mistyped: { id: 1, fullName: 5 },
  nothing: undefined,
  null: null,
  text: 'hush',
  list: [row()],
};

type Method = (this: unknown, ...args: unknown[]) => unknown;
const around = (inner: Method): Method =>
  function (...args) {
    return inner.apply(this, args);
  };

/** Two ways to wrap a method, neither of which copies its metadata. */
export function Assigning(_: object, _key: string, descriptor: PropertyDescriptor) {
  descriptor.value = around(descriptor.value as Method);
}
export function Replacing(_: object, _key: string, descriptor: PropertyDescriptor): PropertyDescriptor {
  return { ...descriptor, value: around(descriptor.value as Method) };
}

export class Overridden {
  @Get('bare') @Returns(UserCard) bare(): object {
    return row();
  }
  @Get('repeated') @Returns(UserCard) repeated() {
    return row();
  }
  @Get('moved') @Returns(UserCard) moved(): object {
    return row();
  }
}

// The type of the controller is for routes without @Returns.
@Controller('returns')
@SerializeOptions({ type: User })
export class Returning extends Overridden {
  private readonly rows = [row()];

  @Get('row') @Returns(UserCard) row() {
    return this.rows[0];
  }
  @Get('promise') @Returns([UserCard]) async promise() {
    return this.rows;
  }
  @Get('observable') @Returns(UserCard) async observable() {
    return of(row());
  }
  @Get('again') @Returns([UserCard]) async again() {
    return [this.row(), ...(await this.promise())];
  }
  @Get('intercepted') @SerializeOptions({ type: UserCard }) intercepted() {
    return this.row();
  }
  @Get('wrapped') @SerializeOptions({ type: Object }) wrapped() {
    return { card: this.row() };
  }
  @Get('groups') @Returns(Account, { groups: ['admin'] }) groups() {
    return new Account();
  }
  @Sse('events') @Returns(UserCard) events() {
    return of({ type: 'joined', data: row() });
  }
  @Post('above') @Header('x-kept', 'yes') @Returns(UserCard, { status: 202 }) above() {
    return row();
  }
  @Returns(UserCard, { status: 202 }) @Header('x-kept', 'yes') @Post('below') below() {
    return row();
  }
  @Returns(UserCard) @HttpCode(203) @Post('coded') coded() {
    return row();
  }
  @Post('assigned') @Assigning @Returns(UserCard, { status: 202 }) assigned() {
    return row();
  }
  @Sse('assigned-events') @Assigning @Returns(UserCard) assignedEvents() {
    return of({ data: row() });
  }
  @Get('replaced') @Replacing @Returns(UserCard) replaced() {
    return row();
  }
  @Get('bare') override bare() {
    return row();
  }
  @Get('repeated') @Returns(UserCard) override repeated() {
    return super.repeated();
  }
  @Get('moved') @Redirect('/returns/row') override moved() {
    return {};
  }
  @Get('sent') @Returns(UserCard) sent(@Res() response: { send(body: object): void }) {
    response.send(row());
  }
  @Get('passed') @Returns(UserCard) passed(@Res({ passthrough: true }) _: unknown) {
    return row();
  }
  @Get('missing') @Returns(UserCard) async missing() {
    throw new NotFoundException();
  }
  @Get('unfit/:name') @Returns(UserCard) unfit(@Param('name') name: string) {
    return UNFIT[name];
  }
}

const ENVELOPE: NestInterceptor = {
  intercept: (_, next) => next.handle().pipe(map((data: unknown) => ({ data }))),
};
const CACHE_HIT: NestInterceptor = { intercept: () => of('<i>') };

@Controller('primitives')
export class Primitives {
  @Get('text') @Returns(String) text() {
    return '<b>';
  }
  @Get('digits') @Returns(BigInt) digits() {
    return 5n;
  }
  @Get('number') @Returns(Number) number() {
    return 5;
  }
  @Get('constant') @Returns(() => Role) constant() {
    return Role.Editor;
  }
  @Get('null') @Returns(nullable(UserCard)) null() {
    return null;
  }
  @Get('csv') @Header('Content-Type', 'text/csv; charset=utf-8') @Returns(String) csv() {
    return 'a,b';
  }
  @Get('enveloped') @Returns(String) @UseInterceptors(ENVELOPE) enveloped() {
    return '<b>';
  }
  @Get('cached') @Returns(String) @UseInterceptors(CACHE_HIT) cached() {
    return '<b>';
  }
}
