import * as common from '@nestjs/common';
import * as core from '@nestjs/core';
import * as mapped from '@nestjs/mapped-types';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import * as fields from 'declared-fields';
import * as bridge from 'declared-fields/class-transformer';
import * as nestjs from 'declared-fields/nestjs';
import * as serialize from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import declaring from './moving/declaring.cjs';
import { describeMixtures } from './moving/mixtures-suite.cjs';
import { describeMoving } from './moving/moving-suite.cjs';
import requests from './moving/requests.cjs';
import shop from './moving/shop.cjs';

const libraries = {
  ...{ assert, common, core, mapped, transformer, validator, fields, bridge, nestjs, serialize },
  adapters: { Express: ExpressAdapter, Fastify: FastifyAdapter },
  ...declaring,
  ...requests,
  ...shop,
};

describe('moving from class-validator, on NestJS 12', function () {
  this.timeout(120000);
  describeMixtures(() => libraries);
  describeMoving(() => libraries);
});
