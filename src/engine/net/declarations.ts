import type { Core } from "../core.ts";
import type { Entity } from "../entities/entity.ts";
import { NETVAR_DUPLICATE, NETVAR_MISMATCH } from "../findings.ts";
import { Networked } from "./networked.ts";
import { NetVariable, Variables } from "./variable.ts";
import type { VariableType } from "./variable-types.ts";
import type { Declaration, VariableUpdate } from "./wire.ts";

const DECLARE_ON_BOTH =
  "Declare it, or add the component that declares it, on both sides: before SetPristine and the " +
  "'if not TheWorld.ismastersim then return inst end' line.";

/** Names made at run time must not fill the memory. */
const MOST_DECLARATIONS = 50_000;

function variablesOf(core: Core, entity: Entity): Variables {
  return entity.part(Variables) ?? entity.add(new Variables(entity, core));
}

/** Looking at the Lua stack is slow, so each variable of a prefab is placed only the first time. */
function declarationOf(core: Core, entity: Entity, type: string, name: string): Declaration {
  const { declarations } = core.peers;
  const prefab = core.constructing ?? entity.prefab;
  const key = `${prefab} ${type} ${name}`;
  const known = prefab === undefined ? undefined : declarations.get(key);
  if (known) return known;
  const declaration = Object.freeze({ name, type, at: core.reporter.here() });
  if (declarations.size >= MOST_DECLARATIONS) declarations.clear();
  declarations.set(key, declaration);
  return declaration;
}

/** Makes a net variable of the entity's, and on a client checks it against the server's. */
export function declareVariable(
  core: Core,
  entity: Entity,
  type: VariableType,
  name: string,
  event: string | undefined,
): NetVariable {
  const network = entity.part(Networked);
  const variables = variablesOf(core, entity);
  const variable = new NetVariable(variables, type, declarationOf(core, entity, type.name, name), event);
  const earlier = variables.byName.get(name);
  variables.byName.set(name, variable);
  if (!network) return variable;
  if (earlier && variable.declaration.at) {
    core.reporter.report(NETVAR_DUPLICATE, `${entity.label} declares the net variable '${name}' twice`, {
      hint: "Give each variable its own name, and add a component that has net variables only once.",
    });
  }
  variables.note(variable, false);
  if (!network.replicated) return variable;
  const sent = variables.undeclared?.get(name);
  variables.undeclared?.delete(name);
  if (sent) takeVariable(core, entity, sent);
  else if (!earlier) reportMissingOnServer(variable);
  return variable;
}

/** Gives a client's variable the server's value, if the two sides have declared it alike. */
export function takeVariable(core: Core, entity: Entity, update: VariableUpdate): void {
  const { name, type } = update.declaration;
  const variables = variablesOf(core, entity);
  const variable = variables.byName.get(name);
  if (variable?.type.name === type) {
    variable.receive(update);
  } else if (variable) {
    const fault = `is a ${type} on the server but a ${variable.type.name} on the client`;
    report(entity, variable.declaration, fault, "Declare it with the same type on both sides.");
  } else {
    (variables.undeclared ??= new Map()).set(name, update);
    report(entity, update.declaration, "is declared on the server but not on the client", DECLARE_ON_BOTH);
  }
}

export function reportMissingOnServer({ entity, declaration }: NetVariable): void {
  report(entity, declaration, "is declared on the client but not on the server", DECLARE_ON_BOTH);
}

/** A difference that no line of the user's had a part in is not theirs to mend, and only goes to the log. */
function report(entity: Entity, { name, at }: Declaration, fault: string, hint: string): void {
  const message = `the net variable '${name}' of ${entity.label} ${fault}, so the game's client cannot read the entity`;
  if (at) entity.runtime.reporter.report(NETVAR_MISMATCH, message, { hint, at });
  else entity.runtime.reporter.log(message);
}
