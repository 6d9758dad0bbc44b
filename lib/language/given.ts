/** Its constructor gives back its argument, so a subclass adds its private fields to that object, where no other code sees them. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- only a constructor can do so
export class Given {
  constructor(object: object) {
    return object;
  }
}
