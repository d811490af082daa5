export const SAMPLE_FILES = {
  'cart.js': `import { format } from './money.js';

// Prices are in cents, so that adding them up never loses a fraction.
export function total(items, currency = 'EUR') {
\tlet sum = 0;
\tfor (const { price, quantity } of items) {
\t\tsum += price * quantity;
\t}
\treturn format(sum, currency);
}

// Orders of fifty euros or more ship free. Below that, the fee depends on the weight of the parcel, rounded up to the next kilogram.
export function shipping(sum, grams) {
\tif (sum >= 5000) return 0;
\treturn 390 + 120 * Math.ceil(grams / 1000);
}
`,
  'money.js': `export function format(cents, currency) {
\treturn (cents / 100).toLocaleString(undefined, { style: 'currency', currency });
}
`,
  'discount.js': `export function discount(order, customer, code, today, region, channel) {
\t// TODO: take the rates from the price list
\tlet rate = 0;
\tconst unused = 5;
\tif (!!customer.isMember) rate = 0.05;
\tif (code === 'SPRING' && today.getMonth() < 6) rate += 0.1;
\tif (typeof region === 'strnig' || channel === 'shop') rate = 0;
\treturn order.total * rate;
}
`,
  'order.ts': `export interface Order {
\tid: string;
\titems: { price: number; quantity: number }[];
}

export function parseOrder(text: string): Order {
\tconst order: any = JSON.parse(text);
\treturn { id: String(order.id), items: order.items ?? [] };
}
`,
  'package.json': '{\n\t"name": "cart",\n\t"type": "module",\n\t"private": true\n}\n',
  'README.md': '# Cart\n\nAdds up an order, and works out **what shipping costs**.\n',
  'build.log': 'Built 2 files.\n',
};
