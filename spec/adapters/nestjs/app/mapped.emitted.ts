import { Body, Controller, Get, Post } from '@nestjs/common';
import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { MinLength, validateSync } from 'class-validator';
import { Field, PartialClass } from 'declared-fields';
import { Account, report } from './models.emitted.js';

export const makers = { '@nestjs/mapped-types': mappedTypes, '@nestjs/swagger': swagger };

class Note {
  @Field(String, { required: true }) @MinLength(3) title!: string;
  @Field(Date) at?: Date;
}
class Foreign {
  @MinLength(3) title!: string;
}

class Bare extends mappedTypes.PartialType(Note) {}
class Extended extends swagger.OmitType(Note, ['at']) {
  @Field(String) extra?: string;
}
class Both extends PartialClass(Note, { extends: swagger.PartialType(Note) }) {}
class Unrelated extends mappedTypes.PartialType(Foreign) {}
class Shown extends mappedTypes.PickType(Account, ['password']) {}

@Controller('mapped')
export class Mapped {
  @Post('bare') bare(@Body() body: Bare) {
    return report(body);
  }
  @Post('extended') extended(@Body() body: Extended) {
    return report(body);
  }
  @Post('both') both(@Body() body: Both) {
    return report([body, validateSync(body).map(({ property }) => property)]);
  }
  @Post('unrelated') unrelated(@Body() body: Unrelated) {
    return report(body);
  }
  @Get('shown') shown() {
    return new Shown();
  }
}
