import { format } from '@cfworker/json-schema';
import { expect } from 'chai';
import { JsonService } from '../../components/json-schema-plugin/json-service.ts';
import { partOf } from '../../core/schema/part.ts';

const CASES = {
  url: [
    ['http://jenkinsbuildserverproduction:8080', 'http://localhost:3000', 'http://10.0.0.1?a=b'],
    ['example.com', 'localhost:3000', 'http://', 'http://a b', 'http:///a', 'http://a:99999', ''],
  ],
  uri: [['urn:a:b'], ['a', 'http://a b']],
  'uri-reference': [['', '../a'], ['a b']],
  email: [['root@localhost'], ['a', 'a..b@c.de']],
  date: [['2028-02-29'], ['2027-02-29']],
  time: [['23:59:00Z'], ['24:00:00Z']],
  'date-time': [['2030-12-31 23:59:00Z'], ['2030-12-31']],
  duration: [['PT30M'], ['P30']],
  hostname: [['a.b'], ['-a']],
  ipv4: [['10.0.0.1'], ['10.0.0.256']],
  ipv6: [['::', '::ffff:10.0.0.1'], ['1:2']],
  uuid: [['123e4567-e89b-12d3-a456-426614174000'], ['123']],
  regex: [['a+'], ['(']],
};

const serviceFor = (schema) => JsonService.create(schema, { baseUrl: location.href });
const messagesOf = (problems) => problems.map(({ message }) => message);

describe('a format', () => {
  for (const [name, [good, bad]] of Object.entries(CASES)) {
    it(`gets one verdict from the controls and the JSON view: ${name}`, async () => {
      const schema = { properties: { a: { type: 'string', format: name } } };
      const service = await serviceFor(schema);
      for (const a of [...good, ...bad]) {
        const said = messagesOf(partOf(schema).check({ a }));
        expect(said, a).to.have.length(good.includes(a) ? 0 : 1);
        expect(messagesOf(await service.validate(JSON.stringify({ a }))), a).to.eql(said);
      }
    });
  }

  it('tells the branches of a union apart in the JSON view', async () => {
    const service = await serviceFor({ oneOf: [{ format: 'url' }, { format: 'uuid' }] });
    expect(await service.validate('"http://localhost"')).to.eql([]);
    expect(await service.validate('"localhost"')).to.have.length(1);
  });

  // A pattern that backtracks would not end within the test's time.
  it('is checked at once for long texts that nearly fit', async () => {
    const texts = ['', 'http://', 'a@', '"', '#/'].flatMap((start) =>
      ['a', 'a.', 'a-', '/', '1:', '@'].map((unit) => `${start}${unit.repeat(5000)} \0~(`),
    );
    for (const name of Object.keys(format)) {
      const schema = { items: { format: name } };
      const service = await serviceFor(schema);
      const problems = await service.validate(JSON.stringify(texts));
      expect(problems.length, name).to.be.above(0);
      expect(partOf(schema).check(texts), name).to.have.length(problems.length);
    }
  });

  it("leaves the library's table as the host has it", () => {
    const before = { ...format };
    expect(partOf({ format: 'url' }).check('http://localhost')).to.eql([]);
    expect(format).to.eql(before);
  });
});
