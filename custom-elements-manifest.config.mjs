// The analyzer does not see `@internal` on a member that is also in `static properties`.
const isPublic = ({ name, privacy, static: isStatic }) =>
  !/^(#|pw[A-Z])/.test(name) && !isStatic && privacy !== 'private' && privacy !== 'protected';

/** Lit's lifecycle and the paths of the sources are of no use to someone who uses the tags. */
const publicOnly = {
  name: 'public-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const lifecycle = /Callback$|^requestUpdate$/;
    manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
    for (const { declarations } of manifest.modules) {
      for (const declaration of declarations) {
        // The analyzer takes the argument of an event's constructor for its name.
        declaration.events &&= declaration.events.filter(({ description }) => description);
        declaration.members &&= declaration.members.filter(
          (member) => isPublic(member) && !lifecycle.test(member.name),
        );
      }
    }
    const built = JSON.stringify(manifest.modules).replace(
      /"\/?(components\/[^"]+)\.[tj]s"/g,
      '"dist/$1.js"',
    );
    manifest.modules = JSON.parse(built);
  },
};

export default {
  globs: [
    'components/internal/container/*-element.ts',
    'components/internal/events.ts',
    'components/*/*.ts',
  ],
  litelement: true,
  packagejson: false,
  plugins: [
    {
      name: 'elements-only',
      moduleLinkPhase({ moduleDoc }) {
        const isKept = ({ kind, superclass }) => kind === 'class' && superclass;
        const isInternal = ({ superclass }) => /Container$/.test(superclass.name);
        moduleDoc.declarations = moduleDoc.declarations.filter((d) => isKept(d) && !isInternal(d));
      },
    },
    publicOnly,
  ],
};
