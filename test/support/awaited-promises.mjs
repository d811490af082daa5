// V8's inspector holds the promise that `evaluate` awaits only weakly. A garbage collection after the promise has
// settled, and before the inspector is told, fails the call with "Promise was collected".
import { CdpCDPSession } from 'puppeteer-core/internal/cdp/CdpSession.js';

/** Runs in the page. A promise that nothing can settle any more is still collected, so a hang still fails. */
function holdOnceSettled(result) {
  const hold = () => setTimeout(() => result);
  if (result instanceof Promise) result.then(hold, hold);
  return result;
}

function holding(method, parameters) {
  const held = (expression) => `(${holdOnceSettled})(${expression})`;
  if (method === 'Runtime.evaluate') {
    return { ...parameters, expression: held(parameters.expression) };
  }
  if (method === 'Runtime.callFunctionOn') {
    const call = `(${parameters.functionDeclaration}).apply(this, args)`;
    return { ...parameters, functionDeclaration: `function (...args) { return ${held(call)}; }` };
  }
  return parameters;
}

const { send } = CdpCDPSession.prototype;

CdpCDPSession.prototype.send = function (method, parameters, options) {
  return send.call(this, method, holding(method, parameters), options);
};
