// Routes that want one name for two components.
import { Body, Controller, Get, Module, Post, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiOkResponse, ApiProperty, ApiSchema, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Field } from 'declared-fields';
import { DataClass, schemaOf } from 'declared-fields/serialize';
import {
  ApiBodyOf,
  ApiQueryOf,
  standardSchemaConverter,
  withComponents,
} from '../../../../docs/examples/nestjs-11-swagger.emitted.js';

@DataClass
class Port {
  @Field(String) city!: string;
}
@DataClass
class Ship {
  @Field(Port) home!: Port;
}
@DataClass
class Dock {
  @Field(Number) berth!: number;
}
@DataClass
class Ferry {
  @Field(Dock) home!: Dock;
}
@ApiSchema({ name: 'Dock' })
class OtherDock {
  @ApiProperty() zip!: number;
}
@ApiSchema({ name: 'Port' })
class OtherPort extends OtherDock {}

@Controller('ships')
export class Ships {
  @Post() create(@Body({ schema: schemaOf(Ship) }) _: Ship) {}
}
@Controller('ports')
export class Ports {
  @Post() create(@Body({ schema: schemaOf(Port) }) _: Port) {}
}
@Controller('bare')
export class BarePorts {
  @Post() create(@Body() _: Port) {}
}
@Controller('other-ports')
export class OtherPorts {
  @Get() @ApiOkResponse({ type: OtherPort }) read() {}
}
@Controller('ferries')
export class Ferries {
  @Post() @ApiBodyOf(Ferry) create(@Body() _: Ferry) {}
  @Get() @ApiOkResponse({ type: OtherDock }) read() {}
}

@DataClass({ tagKey: 'kind' })
abstract class Cargo {}
@DataClass({ tag: 'bulk' })
export class Bulk extends Cargo {
  @Field(Number) tons!: number;
}
@DataClass({ tag: 'crate' })
export class Crate extends Cargo {}

export const queryOfTaggedBase = () => ApiQueryOf(Cargo);

export async function documentOf(controllers: Type[]) {
  @Module({ controllers })
  class App {}
  const app = await NestFactory.create(App, { logger: false });
  try {
    return withComponents(
      SwaggerModule.createDocument(app, new DocumentBuilder().build(), { standardSchemaConverter }),
    );
  } finally {
    await app.close();
  }
}
