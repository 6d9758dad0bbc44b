// What only NestJS 12 has, and the pipe and the interceptor beside NestJS's own, which need class-transformer.
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Param,
  Post,
  Query,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
  UseInterceptors,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { Exclude } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Field } from 'declared-fields';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import { outputSchemaOf, schemaOf } from 'declared-fields/serialize';
import { Readable } from 'node:stream';
import {
  Account,
  Address,
  NewUser,
  report,
  Role,
  User,
  UserCard,
  UserKey,
  UserQuery,
} from './models.emitted.js';

@Controller('schemas')
class Schemas {
  @Post()
  @ApiCreatedResponse({ standardSchema: schemaOf(User) })
  create(@Body({ schema: schemaOf(NewUser) }) body: NewUser) {
    return report(body.fullName);
  }

  @Get()
  @ApiOkResponse({ standardSchema: outputSchemaOf([UserCard]) })
  list(@Query({ schema: schemaOf(UserQuery) }) query: UserQuery) {
    return report(query);
  }

  @Post('list') many(@Body({ schema: schemaOf([Address], { unknown: 'reject' }) }) homes: Address[]) {
    return report(homes);
  }
  @Get(':id') read(
    @Param({ schema: schemaOf(UserKey) }) key: UserKey,
    @Query('role', { schema: schemaOf(Role) }) role: Role,
  ) {
    return report([key, role.name]);
  }
}

@Module({ controllers: [Schemas] })
export class SchemasModule {}

export const feed = { isClosed: false };

async function* accounts() {
  yield new Account();
  yield { all: [new Account()] };
}

class Note {
  @Field(String, { wireName: 'the_title' }) @MinLength(3) title!: string;
  @Field(Role) role?: Role;
  @Field(String, { encode: false }) pin?: string;
}
class Legacy {
  account = new Account();
  @Exclude() token = 'hush';
}

@Controller('12')
class Neighbours {
  @Get('generator') generator() {
    return accounts();
  }
  @Get('readable') readable() {
    return Readable.from(accounts());
  }
  @Get('web-stream') webStream() {
    return Readable.toWeb(Readable.from(accounts()));
  }
  @Get('response') @SerializeOptions({ type: UserCard }) response() {
    return new Response('bytes');
  }
  @Get('cards') @SerializeOptions({ type: UserCard }) async *cards() {
    feed.isClosed = false;
    try {
      yield { id: 1, fullName: 'Ada', password: 'hush' };
    } finally {
      feed.isClosed = true;
    }
  }
  @Get('broken') @SerializeOptions({ type: UserCard }) async *broken() {
    feed.isClosed = false;
    try {
      yield { id: 'private-value' };
    } finally {
      feed.isClosed = true;
    }
  }
  @Post('rules') rules(@Body(new ValidationPipe()) note: Note) {
    return report([note instanceof Note, note.title, note.role === Role.Editor, note.pin]);
  }
  @Post('late') late(@Body(new ValidationPipe({ transform: true }), new FieldsPipe()) note: Note) {
    return report(note);
  }
  @Get('legacy') @UseInterceptors(ClassSerializerInterceptor, FieldsInterceptor) legacy() {
    return new Legacy();
  }
}

@Module({ controllers: [Neighbours] })
export class NeighboursModule {}

/** For an app with neither the pipe nor the interceptor. */
@Controller()
@UsePipes(StandardSchemaValidationPipe)
@UseInterceptors(StandardSchemaSerializerInterceptor)
class Standard {
  @Get()
  @SerializeOptions({ schema: outputSchemaOf(UserCard) })
  echo(@Query({ schema: schemaOf(UserQuery, { coerce: true }) }) query: UserQuery) {
    return { id: query.karma, fullName: query.fullName, password: 'hush' };
  }
}

@Module({ controllers: [Standard] })
export class StandardModule {}
