// A tool of an MCP server, called by a client in the same process.
import { Client } from '@modelcontextprotocol/client';
import { fromJsonSchema, InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { Field } from 'declared-fields';
import { DataClass, jsonSchemaOf, schemaOf, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass({ naming: 'snake_case' })
class Meeting {
  @Field(Date) startsAt!: Date;
  @Field([String]) guests!: string[];
  @Field(String, { encode: false }) hostPin!: string;
}

const server = new McpServer({ name: 'calendar', version: '1.0.0' });
server.registerTool(
  'schedule',
  {
    inputSchema: schemaOf(Meeting),
    // The server checks a result but sends it as it was given. So call toPlain, and describe what that writes.
    outputSchema: fromJsonSchema(jsonSchemaOf(Meeting, { side: 'output' })),
  },
  (meeting) => {
    // @ts-expect-error the argument is typed as a Meeting, whose field is startsAt
    assert.equal(meeting.starts_at, undefined);
    assert.ok(meeting instanceof Meeting);
    return { content: [], structuredContent: toPlain(meeting) };
  },
);

const client = new Client({ name: 'assistant', version: '1.0.0' });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);

const { tools } = await client.listTools();
assert.deepEqual(tools[0].inputSchema.required, ['starts_at', 'guests', 'host_pin']);

const schedule = (guests: unknown[]) =>
  client.callTool({ name: 'schedule', arguments: { starts_at: '2026-04-03', guests, host_pin: '1234' } });

const good = await schedule(['Ada']);
assert.deepEqual(good.structuredContent, { starts_at: '2026-04-03T00:00:00.000Z', guests: ['Ada'] });

const bad = await schedule(['Ada', 7]);
assert.equal(bad.isError, true);
assert.match(JSON.stringify(bad.content), /guests\.1: /);

await client.close();
