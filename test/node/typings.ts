// Compiled against the built declarations, as a user's code would be.
import { Namespace, type PageDescriptor, type Traversable } from 'panelwork';
import 'panelwork/define';

class Service {
  readonly id = 1;
}

const id: number | undefined = new Namespace().find(Service)?.id;
const page: PageDescriptor = { name: 'a', create: () => Promise.resolve(new Service()) };
const panel = document.createElement('mdd-panel');
panel.pages = [page];
panel.addEventListener('pw-apply', (event) =>
  event.waitUntil(Promise.resolve(event.changes[`${id}`])),
);
export const nested: Pick<Traversable, 'onEntry' | 'onExit' | 'helpId'> = panel;

// @ts-expect-error A class key takes only instances of that class.
new Namespace().put(Service, 'text');
// @ts-expect-error Internals are not in the declarations.
void panel.pwContainer;
