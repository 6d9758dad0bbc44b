import { Controller, Module, SerializeOptions, UseInterceptors, UsePipes } from '@nestjs/common';
import { MessagePattern, NatsRecord, Payload, RpcException } from '@nestjs/microservices';
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { Field } from 'declared-fields';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import { Account, row } from './models.emitted.js';

class Entry {
  @Field(String) event = '';
  @Field(Number) data = 0;
}

@WebSocketGateway({ path: '/ws' })
@UsePipes(new FieldsPipe({ exceptionFactory: (issues) => new WsException({ status: 'error', issues }) }))
@UseInterceptors(FieldsInterceptor)
class Gateway {
  @SubscribeMessage('echo') echo(@MessageBody() account: Account) {
    return { event: 'echoed', data: account };
  }
  @SubscribeMessage('rows') @SerializeOptions({ type: Account }) rows() {
    return { event: 'rows', data: [row()] };
  }
  @SubscribeMessage('ping') @SerializeOptions({ type: Account }) ping() {
    return { event: 'pong' };
  }
  @SubscribeMessage('row') @SerializeOptions({ type: Account }) row() {
    return { ...row(), event: 'signup', data: 1 };
  }
  @SubscribeMessage('entry') @SerializeOptions({ type: Entry }) entry() {
    return { event: 'signup', data: 1 };
  }
}

@Module({ providers: [Gateway] })
export class GatewayModule {}

@Controller()
@UsePipes(new FieldsPipe({ exceptionFactory: (issues) => new RpcException({ status: 'error', issues }) }))
@UseInterceptors(FieldsInterceptor)
@SerializeOptions({ type: Account })
export class Service {
  @MessagePattern('echo') echo(@Payload() account: Account) {
    return account;
  }
  @MessagePattern('record') record() {
    return new NatsRecord(row(), { trace: 'a' });
  }
  @MessagePattern('keyed') keyed() {
    return { key: 'k', value: row() };
  }
}

@Module({ controllers: [Service] })
export class ServiceModule {}
