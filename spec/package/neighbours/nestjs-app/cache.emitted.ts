import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, Module, SerializeOptions, UseInterceptors } from '@nestjs/common';
import { FieldsInterceptor, Returns } from 'declared-fields/nestjs';
import { Keyv } from 'keyv';
import { Account, row } from './models.emitted.js';

@Controller('cached')
class Cached {
  @Get('instance') @UseInterceptors(CacheInterceptor, FieldsInterceptor) instance() {
    return new Account();
  }
  @Get('row') @UseInterceptors(CacheInterceptor, new FieldsInterceptor({ as: Account })) row() {
    return row();
  }
  @Get('twice')
  @UseInterceptors(CacheInterceptor, FieldsInterceptor)
  @SerializeOptions({ type: Account })
  twice() {
    return row();
  }
  @Get('returns')
  @UseInterceptors(CacheInterceptor)
  @SerializeOptions({ type: Account })
  @Returns(Account)
  returns() {
    return row();
  }
  @Get('unwritten') @UseInterceptors(CacheInterceptor) unwritten() {
    return new Account();
  }
}

// As Redis's store does, this one keeps JSON text.
@Module({ imports: [CacheModule.register({ stores: [new Keyv()] })], controllers: [Cached] })
export class CachedModule {}
