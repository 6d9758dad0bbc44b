import {
  Body,
  ConflictException,
  Controller,
  createParamDecorator,
  Get,
  Param,
  Post,
  Query,
  UsePipes,
} from '@nestjs/common';
import { Field } from 'declared-fields';
import { FieldsPipe } from 'declared-fields/nestjs';
import { Account, Address, report, Role, Sku, User } from './models.emitted.js';

class Filter {
  @Field([Number]) ids?: number[];
}
class Foreign {
  text = '';
}

export const CurrentUser = createParamDecorator(() => ({ id: 7 }));
export const Header = createParamDecorator(
  (name: string, context) => context.switchToHttp().getRequest().headers[name],
);
const userById = { transform: (id: string) => Object.assign(new Foreign(), { text: id }) };
const toInstance = { transform: (body: object) => Object.assign(new Account(), body) };

@Controller('in')
export class Inputs {
  @Post('account') account(@Body() body: Account) {
    return report(body);
  }
  @Post('key') key(@Body('home') home: Address) {
    return report(home);
  }
  @Post('foreign') foreign(@Body() body: Foreign, @Query('n') n: number) {
    return report([body, n]);
  }
  @Post('list') list(@Body(new FieldsPipe({ as: [Address] })) homes: Address[]) {
    return report(homes);
  }
  @Post('bare-list') bareList(@Body() homes: Address[]) {
    return report(homes);
  }
  @Post('optional') optional(@Body(new FieldsPipe({ as: Address, optional: true })) home: unknown) {
    return report(home);
  }
  @Post('strict') strict(@Body(new FieldsPipe({ unknown: 'reject', groups: ['admin'] })) body: Account) {
    return report(body);
  }
  @Post('by-class') @UsePipes(FieldsPipe) byClass(@Body() body: Account) {
    return report(body);
  }
  @Post('status') status(@Body(new FieldsPipe({ as: Address, errorHttpStatusCode: 422 })) home: unknown) {
    return report(home);
  }
  @Post('factory') factory(
    @Body(new FieldsPipe({ as: Address, exceptionFactory: (issues) => new ConflictException({ issues }) }))
    home: unknown,
  ) {
    return report(home);
  }
  @Post('digits') digits(@Body(new FieldsPipe({ maxDigits: 3 })) body: Account) {
    return report(body);
  }
  @Post('made') made(@Body(toInstance, new FieldsPipe({ as: Account })) body: unknown) {
    return report(body);
  }
  @Get('role') role(@Query('role') role?: Role) {
    return report(role?.name);
  }
  @Get('needed-role') neededRole(@Query('role', new FieldsPipe({ optional: false })) role: Role) {
    return report(role.name);
  }
  @Get('ids') ids(@Query('id', new FieldsPipe({ as: [Number] })) ids: number[]) {
    return report(ids);
  }
  @Get('filter') filter(@Query() filter: Filter) {
    return report(filter.ids);
  }
  @Get('day') day(@Query('raw') raw: Date, @Query('day', new FieldsPipe({ as: Date })) day: Date) {
    return report([raw, day]);
  }
  @Get('sku/:sku') sku(@Param('sku', FieldsPipe) sku: Sku) {
    return report(sku);
  }
  @Get('entity/:id') entity(@Param('id', userById) user: User) {
    return report(user);
  }
  @Get('custom') custom(@CurrentUser() user: User, @Header('x-sku', new FieldsPipe({ as: Sku })) sku: Sku) {
    return report([user, sku]);
  }
}
