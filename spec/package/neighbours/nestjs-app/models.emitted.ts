import { Field } from 'declared-fields';

/** No data class, so it has no `toJSON`, and only the interceptor keeps its secret. */
export class Account {
  @Field(String, { wireName: 'user_name', required: true }) name = 'ada';
  @Field(String, { encode: false }) password = 'hush';
}

export const row = () => ({ name: 'ada', password: 'hush', internal: 1 });
