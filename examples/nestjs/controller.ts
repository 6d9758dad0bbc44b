import { Body, Controller, Get, Param, ParseFilePipe, ParseIntPipe, Patch, Post } from '@nestjs/common';
import { Query, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiConsumes } from '@nestjs/swagger';
import { FieldsPipe, Returns } from 'declared-fields/nestjs';
import { Payment, Photo, User, UserPage, UserQuery, UserUpdate } from './models.js';
import { Store } from './store.js';

@Controller()
export class ShopController {
  constructor(private readonly store: Store) {}

  @Post('users')
  @Returns(User)
  createUser(@Body() user: User) {
    return this.store.addUser(user);
  }

  @Patch('users/:id')
  @Returns(User)
  updateUser(@Param('id', ParseIntPipe) id: number, @Body() update: UserUpdate) {
    return this.store.updateUser(id, update);
  }

  @Get('users')
  @Returns(UserPage)
  listUsers(@Query() query: UserQuery) {
    return this.store.listUsers(query);
  }

  @Post('photos')
  @ApiConsumes('multipart/form-data')
  @UseInterceptors(FileInterceptor('file', { limits: { fileSize: 5e6 } }))
  @Returns(Photo)
  upload(
    @Body(new FieldsPipe({ as: Photo, coerce: true })) photo: Readonly<Photo>, // a form's values are text
    @UploadedFile(new ParseFilePipe()) file: { buffer: Buffer },
  ) {
    return this.store.addPhoto(photo, file.buffer);
  }

  @Post('payments')
  @Returns(Payment)
  pay(@Body() payment: Payment) {
    return this.store.addPayment(payment);
  }
}
