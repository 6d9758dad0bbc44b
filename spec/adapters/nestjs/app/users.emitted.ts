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
import { ApiParam } from '@nestjs/swagger';
import { ApiBodyOf, ApiQueryOf, ApiResponseOf } from '../../../../docs/examples/nestjs-11-swagger.emitted.js';
import { NewUser, User, UserCard, UserKey, UserQuery, UserUpdate } from './models.emitted.js';

const ApiId = ApiParam({ name: 'id', type: Number });

@Controller('users')
export class Users {
  private readonly users = new Map<number, User>();
  private lastId = 0;

  @Post()
  @ApiBodyOf(NewUser)
  @ApiResponseOf(User, 201)
  create(@Body() body: NewUser) {
    const user = Object.assign(new User(), body, { id: ++this.lastId });
    this.users.set(user.id, user);
    return user;
  }

  @Get()
  @SerializeOptions({ type: UserCard })
  @ApiQueryOf(UserQuery)
  @ApiResponseOf([UserCard])
  list(@Query() query: UserQuery) {
    return [...this.users.values()].filter((user) =>
      Object.entries(query).every(([key, value]) => user[key as keyof User] === value),
    );
  }

  @Get(':id')
  @ApiId
  @ApiResponseOf(User)
  read(@Param() key: UserKey) {
    const user = this.users.get(key.id);
    if (!user) throw new NotFoundException();
    return user;
  }

  @Patch(':id')
  @ApiId
  @ApiBodyOf(UserUpdate)
  @ApiResponseOf(User)
  update(@Param() key: UserKey, @Body() update: UserUpdate) {
    return Object.assign(this.read(key), update);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiId
  remove(@Param() key: UserKey) {
    this.users.delete(key.id);
  }
}
