import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  NotFoundException,
  Param,
  Patch,
  Post,
  Query,
  SerializeOptions,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { NewUser, User, UserCard, UserKey, UserQuery, UserUpdate } from './models.emitted.js';

@Controller('users')
export class Users {
  private readonly users = new Map<number, User>();
  private lastId = 0;

  @Post()
  @ApiCreatedResponse({ type: User })
  create(@Body() body: NewUser) {
    const user = Object.assign(new User(), body, { id: ++this.lastId });
    this.users.set(user.id, user);
    return user;
  }

  @Get()
  @SerializeOptions({ type: UserCard })
  @ApiOkResponse({ type: [UserCard] })
  list(@Query() query: UserQuery) {
    return [...this.users.values()].filter((user) =>
      Object.entries(query).every(([key, value]) => user[key as keyof User] === value),
    );
  }

  @Get(':id')
  @ApiOkResponse({ type: User })
  read(@Param() key: UserKey) {
    const user = this.users.get(key.id);
    if (!user) throw new NotFoundException();
    return user;
  }

  @Patch(':id')
  @ApiOkResponse({ type: User })
  update(@Param() key: UserKey, @Body() update: UserUpdate) {
    return Object.assign(this.read(key), update);
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param() key: UserKey) {
    this.users.delete(key.id);
  }
}
