// Controllers that name classes in each way that Swagger knows. Only their documents are looked at.
import {
  Body,
  Controller,
  Get,
  Header,
  Module,
  Param,
  Patch,
  Post,
  Put,
  Query,
  Res,
  Sse,
  type Type,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiBody,
  ApiConsumes,
  ApiExtraModels,
  ApiOkResponse,
  ApiProperty,
  ApiQuery,
  ApiResponse,
  ApiSchema,
  DocumentBuilder,
  getSchemaPath,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { Field, PartialClass } from 'declared-fields';
import { FieldsPipe, Returns } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { DataClass, nullable, oneOf, outputSchemaOf } from 'declared-fields/serialize';
import { EMPTY } from 'rxjs';
import { Account, Address, Role, User, UserKey } from './models.emitted.js';
import { Assigning, Overridden, Replacing } from './returns.emitted.js';

@DataClass
class Search {
  @Field(String, { description: 'Part of a name', wireName: 'q' }) text!: string;
  @Field(Number, { min: 1, required: false }) page = 1;
  @Field([Role], { required: false }) roles: Role[] = [];
  @Field(Address, { required: false }) near?: Address;
}

@Controller('bare')
export class Bare {
  @Post() @Returns(User) create(@Body() _: User) {}
  @Get()
  @ApiQuery({ name: 'page', description: 'From 1' })
  @Returns([User], { description: 'All', groups: ['admin'] })
  list(@Query() _: Search, @Query('role') _role: Role, @Query('debug') _debug: boolean) {}
  @Get(':id') read(@Param() _: UserKey) {}
  @Get('by/:id') find(@Param('id') _: User) {}
  @ApiResponse({ status: 404, description: 'Unknown' })
  @ApiResponse({ status: 202, description: 'Queued', type: [String] })
  @Returns(Account, { status: 202 })
  @Put()
  move(@Body('home') _: Address, @Body('note') _note: string) {}
}

@Controller('returned')
export class Returned {
  @Get('schema') @Returns(outputSchemaOf([User], { groups: ['admin'] })) schema() {}
  @Get('assigned') @Assigning @Returns(Address, { status: 202 }) assigned() {}
  @Get('text') @Returns(String) text() {}
  @Get('csv') @Header('Content-Type', 'text/csv; charset=utf-8') @Returns(String) csv() {}
  @Sse('events') @ApiResponse({ status: 404, type: String }) @Returns(Address) events() {
    return EMPTY;
  }
}

@Controller('replaced')
export class Replaced {
  @Get() @Replacing @Returns(User) read() {}
}

@Controller('overriding')
export class Overriding extends Overridden {
  @Get('bare') override bare() {
    return {};
  }
}

@Controller('sending')
export class Sending {
  @Get() @Returns(User) read(@Res() _: unknown) {}
}

@Controller('piped')
export class Piped {
  @Post() create(@Body(new FieldsPipe({ as: [Address], optional: true })) _: Address[]) {}
  @Get() list(@Query('id', new FieldsPipe({ as: [Number], optional: true })) _: number[]) {}
  @Put() replace(@Body(new FieldsPipe({ as: Account, groups: ['admin'] })) _: unknown) {}
}

@Controller('heirs')
export class Heirs extends Piped {}

class Parcel {
  @ApiProperty({ type: () => Address, description: 'Where to' }) to!: Address;
}
class Van {
  @ApiProperty({ type: [Parcel] }) parcels!: Parcel[];
}
class Receipt {
  @ApiProperty() account!: Account;
}

@Controller('decorated')
@ApiExtraModels(User, UserKey)
export class Decorated {
  @Post() @ApiBody({ type: [Address] }) @ApiOkResponse({ type: [Address] }) create() {}
  @Put() @ApiOkResponse({ type: Van }) replace(@Body() _: Van) {}
  @Patch() @ApiOkResponse({ type: Receipt }) pay() {}
  @Get()
  @ApiQuery({ type: Search })
  @ApiOkResponse({
    schema: { properties: { rows: { type: 'array', items: { $ref: getSchemaPath(User) } } } },
  })
  list() {}
}

@DataClass({ tagKey: 'kind' })
abstract class Cargo {}
@DataClass({ tag: 'bulk' })
class Bulk extends Cargo {
  @Field(Number) tons!: number;
}
@DataClass({ tag: 'crate' })
export class Crate extends Cargo {}
@DataClass({ tagKey: 'version' })
abstract class Form {}
@DataClass({ tag: 1 })
export class FirstForm extends Form {}
@DataClass
class Hold {
  @Field([nullable(Cargo)]) cargo!: (Cargo | null)[];
  @Field(oneOf('of', { home: Address, key: UserKey })) owner!: Address | UserKey;
  @Field(nullable(Role)) role!: Role | null;
  @Field(Form) form!: Form;
}

@Controller('tagged')
export class Tagged {
  @Post() @Returns(Cargo) create(@Body() _: Hold) {}
  @Get() list(@Query() _: Cargo) {}
}

@ApiSchema({ name: 'Memo', description: 'A short text' })
@DataClass({ naming: 'snake_case' })
class Note {
  @ApiProperty({ description: 'Old', example: 'Hi', default: '', deprecated: true, maxLength: 1 })
  @Field(String, { required: false })
  shortText: string = '';
  @ApiProperty({ description: 'Who may read', enum: ['a'], enumName: 'Unused' }) @Field(Role) role!: Role;
  @Field(Number) stars!: number;
  @ApiProperty({ type: 'string', format: 'binary' }) file: unknown;

  /** As Swagger's compiler plugin writes it. */
  static _OPENAPI_METADATA_FACTORY() {
    return { stars: { required: true, type: () => Number, description: 'From a comment' } };
  }
}
class NoteUpdate extends PartialClass(Note) {}

@Controller('notes')
export class Notes {
  @Post() @ApiConsumes('multipart/form-data') @ApiOkResponse({ type: Note }) create(@Body() _: Note) {}
  @Patch() update(@Body() _: NoteUpdate) {}
}

@ApiSchema({ name: 'Address' })
class OtherAddress {
  @ApiProperty({ nullable: true, type: Number }) zip!: number | null;
}

@Controller('unmoved')
export class Unmoved {
  @Post(':id')
  @ApiOkResponse({ type: [OtherAddress] })
  create(@Body() _: OtherAddress, @Query() _query: OtherAddress, @Param('id') _id: number) {}
}

class Lost extends PartialType(Bulk) {}

@Controller('lost')
export class Mapped {
  @Post() create(@Body() _: Lost) {}
}

async function build(create: typeof createDocument, controllers: Type[], openapi: string, options?: object) {
  @Module({ controllers })
  class App {}
  const app = await NestFactory.create(App, { logger: false });
  try {
    return create(app, { ...new DocumentBuilder().build(), openapi }, options);
  } finally {
    await app.close();
  }
}

export const documentOf = (controllers: Type[], openapi = '3.0.0', options?: object) =>
  build(createDocument, controllers, openapi, options);

export const swaggersDocumentOf = (controllers: Type[], openapi = '3.0.0') =>
  build((...args) => SwaggerModule.createDocument(...args), controllers, openapi);
