// Build the items in static fields with ids from a config file, without repeating their names as strings.
import { ItemId, itemsOf } from 'declared-fields';
import assert from 'node:assert/strict';

class Tool {
  @ItemId(Number) readonly id: number;
  constructor(id: number) {
    this.id = id;
  }
}

class Tools {
  @ItemId() static wrench: Tool;
  @ItemId() static hammer: Tool;
}

const config: Record<string, number> = JSON.parse('{ "wrench": 500, "hammer": 501 }');
itemsOf(Tools).init((field) => new Tool(config[field.name]));

assert.equal(Tools.wrench.id, 500);
assert.equal(itemsOf(Tools).getById(501), Tools.hammer);
