// An app that still has class-transformer's decorators and interceptor.
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  SerializeOptions,
  UseInterceptors,
  type CallHandler,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { FieldsInterceptor, Returns } from 'declared-fields/nestjs';
import { DataClass } from 'declared-fields/serialize';
import { map } from 'rxjs';

@DataClass
class Member {
  @Field(String, { wireName: 'user_name' }) name = 'anon';
  @Field(String, { encode: false }) password = 'initial';
  @Field(Boolean, { groups: ['admin'] }) isAdmin = false;
}
@Transformable
class Marked extends Member {}

const row = () => ({ name: 'ada', password: 'hush', isAdmin: true });
const envelope = {
  intercept: (_: unknown, next: CallHandler) => next.handle().pipe(map((data) => ({ data }))),
};

@Controller('both')
@UseInterceptors(ClassSerializerInterceptor, FieldsInterceptor)
@SerializeOptions({ type: Member })
class Both {
  @Get('instance') instance() {
    return Object.assign(new Member(), row());
  }
  @Get('rows') rows() {
    return [row()];
  }
  @Get('marked') @SerializeOptions({ type: Marked }) marked() {
    return row();
  }
  @Get('returns') @Returns(Member) returns() {
    return row();
  }
  @Get('returned-lines') @Returns(Member) async *returnedLines() {
    yield row();
  }
  @Get('lines') async *lines() {
    yield row();
  }
}

@Controller('wrapped')
class Wrapped {
  @Get() @SerializeOptions({ type: Member }) @UseInterceptors(envelope, FieldsInterceptor) rows() {
    return [row()];
  }
}

@Module({ controllers: [Both, Wrapped] })
class App {}

export async function start() {
  const app = await NestFactory.create(App, { logger: false, forceCloseConnections: true });
  await app.listen(0, '127.0.0.1');
  return { url: await app.getUrl(), errors: [], close: () => app.close() };
}
