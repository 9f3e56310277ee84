// Assignability alone would not do. It overlooks an optional member that is gone and a method's narrowed parameter,
// and it refuses a row with one more member wherever a row is passed in. So types are taken apart, and the compiler
// judges the pieces.
import ts from "typescript";
import { against, BACK, IN, OUT, ownFlows } from "./flows.js";

const { TypeFlags, SymbolFlags, SignatureKind } = ts;

const isOptional = (member) => !!(member.flags & SymbolFlags.Optional);
const isReadonly = ({ declarations = [], flags }) =>
  (flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor ||
  declarations.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Readonly);
const isRest = (parameter) => !!parameter?.valueDeclaration?.dotDotDotToken;
const ownerOf = (member) => member.declarations?.[0].parent.name?.text;
const interfaceName = ({ symbol }) =>
  symbol && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class) ? symbol.name : undefined;
const alternativesOf = (type) => (type.isUnion() ? type.types : [type]);
const partsOf = (type) => (type.isIntersection() ? type.types : [type]);

function positionOf({ symbol }) {
  const [declaration] = symbol.declarations;
  return declaration.parent.typeParameters?.indexOf(declaration);
}

/** No breaks if any candidate has none, else those of the nearest. */
function bestOf(candidates, breaksOf, otherwise) {
  let best;
  for (const candidate of candidates) {
    const breaks = breaksOf(candidate);
    if (!breaks.length) return breaks;
    if (!best || breaks.length < best.length) best = breaks;
  }
  return best ?? [otherwise];
}

/** Finds how the types of `now` break a program that was typed against those of `was`. Both are in one program. */
export class TypeComparison {
  #program;
  #checker;
  #results = new Map();
  /** Interfaces of one name, each compared once and by itself, so that a break is told where it is. */
  #pairs = new Map();
  #flows = new Map();

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** The breaks between two types, apart from those inside the interfaces that they lead to. */
  compare(was, now, flow, place) {
    if (was === now) return [];
    flow = ownFlows(was.aliasSymbol?.name)?.[0] ?? flow;
    for (const symbol of [was.aliasSymbol, was.symbol].filter(Boolean))
      this.#flows.set(symbol, [...new Set([...this.flowsOf(symbol), flow])]);
    const key = `${was.id} ${now.id} ${flow}`;
    const name = interfaceName(was);
    if (name && name === interfaceName(now) && !this.#isBuiltIn(was) && !this.#isBuiltIn(now)) {
      if (!this.#pairs.has(key)) this.#pairs.set(key, [was, now, flow, name]);
      return [];
    }
    if (this.#results.has(key)) return this.#results.get(key);
    // A type that contains itself is taken to fit while it is being compared.
    this.#results.set(key, []);
    const breaks = this.#takeApart(was, now, flow, place);
    // One that does not fit is compared anew at each place, so that each is named.
    if (breaks.length) this.#results.delete(key);
    return breaks;
  }

  /** The breaks inside the interfaces that were met since the last call. */
  compareInterfaces() {
    const breaks = [];
    for (const [key, pair] of this.#pairs) {
      if (pair) breaks.push(...this.#objects(...pair));
      this.#pairs.set(key, null);
    }
    return breaks;
  }

  /** The flows in which a released type has been met. */
  flowsOf(symbol) {
    return this.#flows.get(symbol) ?? [];
  }

  /** Each use of a generic type or function must still find its type parameters. */
  compareTypeParameters(was = [], now = [], place) {
    const checker = this.#checker;
    const fallback = (parameter) => parameter && checker.getDefaultFromTypeParameter(parameter);
    const limit = (parameter) => {
      const node = parameter.symbol.declarations[0].constraint;
      return node ? checker.getTypeFromTypeNode(node) : checker.getUnknownType();
    };
    if (now.length < was.length) return [`${place} has lost a type parameter`];
    return now.flatMap((parameter, index) => {
      const before = was[index];
      if (!fallback(parameter) && (before ? fallback(before) : was.length))
        return `${place} requires the type parameter ${parameter.symbol.name}`;
      if (!before) return [];
      return [
        ...this.compare(limit(before), limit(parameter), IN, place),
        ...(fallback(before) ? this.#both(fallback(before), fallback(parameter), place) : []),
      ];
    });
  }

  #both(was, now, place) {
    return [OUT, BACK].flatMap((flow) => this.compare(was, now, flow, place));
  }

  #isBuiltIn(type) {
    const file = interfaceName(type) && type.symbol.declarations[0].getSourceFile();
    return !!file && this.#program.isSourceFileDefaultLibrary(file);
  }

  #takeApart(was, now, flow, place) {
    const checker = this.#checker;
    const [given, taken] = flow === OUT ? [now, was] : [was, now];
    const changed = () => [`${place} was ${checker.typeToString(was)}, and is ${checker.typeToString(now)}`];
    const bothAre = (flag) => was.flags & flag && now.flags & flag;
    const inner = (before, after) => this.compare(before, after, flow, place);
    const pairwise = (before, after) => before.flatMap((type, index) => inner(type, after[index]));

    // Also what a type becomes when it cannot be found.
    if (now.flags & TypeFlags.Any) return changed();
    if (was.flags & TypeFlags.Substitution) return inner(was.baseType, now);
    if (now.flags & TypeFlags.Substitution) return inner(was, now.baseType);
    if (
      was.aliasTypeArguments &&
      was.aliasSymbol === now.aliasSymbol &&
      !checker.getPropertiesOfType(was).length
    )
      if (!pairwise(was.aliasTypeArguments, now.aliasTypeArguments).length) return [];

    if (was.isUnion() || now.isUnion()) {
      const fit = (one, other) => (flow === OUT ? inner(other, one) : inner(one, other));
      const targets = alternativesOf(taken);
      return alternativesOf(given).flatMap((one) => {
        if (one.flags & TypeFlags.Never || targets.includes(one)) return [];
        if (targets.some((other) => !fit(one, other).length)) return [];
        const objects = targets.filter((other) => one.flags & other.flags & TypeFlags.Object);
        return objects.length === 1 ? fit(one, objects[0]) : changed();
      });
    }

    if (bothAre(TypeFlags.TypeParameter)) return positionOf(was) === positionOf(now) ? [] : changed();
    if (bothAre(TypeFlags.Index)) return inner(was.type, now.type);
    if (bothAre(TypeFlags.IndexedAccess))
      return pairwise([was.objectType, was.indexType], [now.objectType, now.indexType]);
    if (bothAre(TypeFlags.Conditional)) {
      const pieces = ({ checkType, extendsType, root: { node } }) => [
        checkType,
        extendsType,
        ...[node.trueType, node.falseType].map((branch) => checker.getTypeFromTypeNode(branch)),
      ];
      return pairwise(pieces(was), pieces(now));
    }

    const hasMembers = (type) =>
      partsOf(type).every(
        (part) => part.flags & TypeFlags.Object && !this.#isBuiltIn(part) && !checker.isTupleType(part),
      );
    if (hasMembers(was) && hasMembers(now)) {
      const isGeneric = (type) =>
        type.objectFlags & ts.ObjectFlags.Mapped && !checker.getPropertiesOfType(type).length;
      const hasOtherArguments =
        isGeneric(was) && was.aliasTypeArguments && was.aliasSymbol === now.aliasSymbol;
      return hasOtherArguments ? changed() : this.#objects(was, now, flow, place);
    }
    if (was.isIntersection() && now.isIntersection()) {
      const kept = was.types.flatMap((part) => bestOf(now.types, (other) => inner(part, other)));
      return flow === IN && now.types.length > was.types.length ? changed() : kept;
    }

    const areLists = checker.isArrayType(was) && checker.isArrayType(now);
    if (areLists && given.symbol.name === "ReadonlyArray" && taken.symbol.name === "Array") return changed();
    if (areLists || (bothAre(TypeFlags.Object) && was.target && was.target === now.target))
      return pairwise(checker.getTypeArguments(was), checker.getTypeArguments(now));
    return checker.isTypeAssignableTo(given, taken) ? [] : changed();
  }

  #objects(was, now, flow, place) {
    const checker = this.#checker;
    const byName = (type) =>
      new Map(checker.getPropertiesOfType(type).map((member) => [member.name, member]));
    const [before, after] = [byName(was), byName(now)];
    const flows = partsOf(was).flatMap((part) => ownFlows(interfaceName(part)) ?? flow);
    const isWritten = flows.every((each) => each === IN);
    const required = [...after.values()].filter((member) => !before.has(member.name) && !isOptional(member));
    return [
      ...(isWritten ? required.map(({ name }) => `${place}.${name} is new and required`) : []),
      ...[...before].flatMap(([name, member]) =>
        this.#member(member, after.get(name), flow, `${place}.${name}`),
      ),
      ...checker.getIndexInfosOfType(was).flatMap(({ keyType, type }) => {
        const other = checker.getIndexTypeOfType(now, keyType.flags & TypeFlags.Number ? 1 : 0);
        return other ? this.compare(type, other, flow, `${place}[]`) : `${place} no longer takes any key`;
      }),
      ...(flow === BACK ? [] : this.#calls(was, now, SignatureKind.Call, flow, place)),
      ...this.#calls(was, now, SignatureKind.Construct, OUT, `new ${place}`),
    ];
  }

  #member(was, now, outerFlow, place) {
    if (!now) return [`${place} is gone`];
    const [before, after] = [was, now].map((member) => this.#checker.getTypeOfSymbol(member));
    return (ownFlows(ownerOf(was)) ?? [outerFlow]).flatMap((flow) => {
      if (flow === BACK && isReadonly(was)) return [];
      if (!isReadonly(was) && isReadonly(now)) return `${place} has become readonly`;
      if (flow === IN && isOptional(was) && !isOptional(now)) return `${place} has become required`;
      if (flow === OUT && !isOptional(was) && isOptional(now)) return `${place} has become optional`;
      return this.compare(before, after, flow, place);
    });
  }

  /** Each released overload needs one that stands in for it. */
  #calls(was, now, kind, flow, place) {
    const [before, after] = [was, now].map((type) => this.#checker.getSignaturesOfType(type, kind));
    return before.flatMap((signature) =>
      bestOf(after, (other) => this.#call(signature, other, flow, place), `${place} cannot be called`),
    );
  }

  #call(was, now, flow, place) {
    const checker = this.#checker;
    const parameters = was.parameters.flatMap((parameter, index) => {
      const last = now.parameters.at(-1);
      const other = now.parameters[index] ?? (isRest(last) ? last : undefined);
      const at = `${place}(${parameter.name})`;
      if (!other) return `${at} is gone`;
      const type = isRest(other) && !isRest(parameter) ? now.getTypeParameterAtPosition(index) : undefined;
      return this.compare(
        checker.getTypeOfSymbol(parameter),
        type ?? checker.getTypeOfSymbol(other),
        against(flow),
        at,
      );
    });
    const results = [was.getReturnType(), now.getReturnType()];
    // Nobody reads the result of a function that gives none.
    const isUnread = results[flow === OUT ? 0 : 1].flags & TypeFlags.Void;
    return [
      ...(flow === OUT && now.minArgumentCount > was.minArgumentCount
        ? [`${place} requires more arguments`]
        : []),
      ...this.compareTypeParameters(was.typeParameters, now.typeParameters, place),
      ...parameters,
      ...(isUnread ? [] : this.compare(...results, flow, `${place}()`)),
    ];
  }
}
