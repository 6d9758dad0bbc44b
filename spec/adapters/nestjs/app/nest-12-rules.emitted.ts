import { Body, Controller, Get, Module, Post, Query, UsePipes } from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { IsEmail, Min, ValidateNested } from 'class-validator';
import { Field, PartialClass } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { FieldsPipe, FieldsValidationPipe } from 'declared-fields/nestjs';
import { DataClass } from 'declared-fields/serialize';
import { report, Role, Sku } from './models.emitted.js';

@DataClass({ tagKey: 'kind' })
abstract class Payment {}
@DataClass({ tag: 'card' })
export class CardPayment extends Payment {
  @Field(Number) @Min(1) amount!: number;
}
@DataClass({ tag: 'cash' })
export class CashPayment extends Payment {}
@DataClass
class Order {
  @Field(Payment) @ValidateNested() payment!: Payment;
}

@Transformable
class Paging {
  @Field(Number, { wireName: 'page_size' }) @Min(1) size = 10;
}
@Transformable
@DataClass
class Contact {
  @Field(String, { wireName: 'e_mail' }) @IsEmail() email!: string;
  @Field(String, { encode: false }) pin!: string;
}
class ContactUpdate extends PartialClass(Contact, { extends: PartialType(Contact) }) {}

@DataClass({ construct: ({ from }: { from: number }): Span => new Span(from) })
class Span {
  @Field(Number) @Min(1) readonly from: number;
  constructor(from: number) {
    this.from = from;
    Object.freeze(this);
  }
}

class Unmoved {
  @IsEmail() email!: string;
}

@Controller('rules')
@UsePipes(new FieldsValidationPipe({ transform: true, whitelist: true }))
class Rules {
  @Post('payment') payment(@Body() body: Payment) {
    return report(body);
  }
  @Post('order') order(@Body() body: Order) {
    return report(body);
  }
  @Post('paging') paging(@Body() body: Paging) {
    return report(body);
  }
  @Post('contact') contact(@Body() body: Contact) {
    return report(body);
  }
  @Post('update') update(@Body() body: ContactUpdate) {
    return report(body);
  }
  @Post('span') span(@Body() body: Span) {
    return report(body);
  }
  @Post('spans') spans(@Body(new FieldsPipe({ as: [Span] }), new FieldsValidationPipe()) body: Span[]) {
    return report(body);
  }
  @Post('unmoved') unmoved(@Body() body: Unmoved) {
    return report(body);
  }
  @Get('missing') missing(
    @Query('role') role?: Role,
    @Query('span') span?: Span,
    @Query('a') a?: string[],
    @Query('o') o?: unknown,
    @Query('n') n?: number,
  ) {
    return report([role, span, a, o, n]);
  }
  @Get('values') values(@Query('role') role: Role, @Query('sku') sku: Sku) {
    return report([role === Role.Editor, sku]);
  }
}

@Module({ controllers: [Rules] })
export class RulesModule {}
