import { Body, Controller, Post, Put } from '@nestjs/common';
import { ApiCreatedResponse } from '@nestjs/swagger';
import { Field } from 'declared-fields';
import { DataClass, schemaOf } from 'declared-fields/serialize';
import { z } from 'zod';

@DataClass
class Ship {
  @Field(String) homePort!: string;
}

@Controller('ships')
export class Ships {
  @Post()
  @ApiCreatedResponse({ standardSchema: schemaOf(Ship, { naming: 'snake_case' }) })
  create(@Body({ schema: schemaOf([Ship], { unknown: 'reject' }) }) _: Ship[]) {}

  @Put() replace(@Body({ schema: z.string() }) _: string) {}
}
