// The environment as nested, typed settings, with all that is wrong reported at start-up.
import { Field } from 'declared-fields';
import { DataClass, enumOf, fromPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
class Database {
  @Field(String) host!: string;
  @Field(Number, { required: false }) poolSize = 10;
  @Field(String, { encode: false }) password!: string;
}

@DataClass({ naming: 'snake_case' })
class Settings {
  @Field(Number, { required: false }) port = 3000;
  @Field(enumOf(['debug', 'info', 'error']), { required: false }) logLevel = 'info';
  @Field(Database, { flatten: 'db_' }) database!: Database;
  @Field(Database, { flatten: 'replica_', required: false }) replica?: Database;
}

// Give it `process.env`. With `coerce`, text is trimmed and converted, and keys match in any case.
const readSettings = (env: NodeJS.ProcessEnv) => fromPlain(Settings, env, { coerce: true });

const env = {
  HOME: '/home/app',
  PORT: '',
  LOG_LEVEL: 'DEBUG',
  DB_HOST: 'db',
  DB_POOL_SIZE: '4',
  DB_PASSWORD: 'hush',
};
const settings = readSettings(env);
assert.equal(settings.database.poolSize, 4);
assert.equal(settings.database.password, 'hush');
assert.equal(settings.replica, undefined);

// They are safe to log as JSON.
assert.equal(JSON.stringify(settings), '{"port":3000,"log_level":"debug","db_host":"db","db_pool_size":4}');

// One key of the replica makes its others required.
assert.throws(
  () => readSettings({ ...env, PORT: 'eighty', REPLICA_HOST: 'copy' }),
  /port.*got "eighty"\n.*replica_password.*is required/i,
);
