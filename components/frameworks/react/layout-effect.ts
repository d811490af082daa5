import * as React from 'react';

/** React 18 warns of `useLayoutEffect` on a server, where no effect runs anyway. */
export function useBrowserLayoutEffect(
  effect: React.EffectCallback,
  dependencies?: React.DependencyList,
): void {
  const useEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;
  useEffect(effect, dependencies);
}
