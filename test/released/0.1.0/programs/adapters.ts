// A back end, which has no table.
import {
  foldText,
  fromRest,
  toGraphQL,
  toRest,
  toSql,
  toSqlQuery,
  ZeroTableError,
  type ColumnMapping,
  type Columns,
  type Condition,
  type DialectName,
  type FieldCondition,
  type GraphQLWhere,
  type Query,
  type Scalar,
  type SqlQueryOptions,
  type Statement,
} from "zero-table/adapters";

const price: ColumnMapping = { name: "unit_price", type: "number", nullable: false, searchable: false };
const columns: Columns = { price, city: "city_name" };

export function answer(address: URL, dialect: DialectName): [Statement, Statement, string] | string {
  try {
    const given: FieldCondition[] = fromRest(address, { columns, ignore: ["page"] });
    const filters: Condition[] = [...given, { any: [{ field: "price", operator: "gt", value: 5 }] }];
    const query: Query = {
      filters,
      search: foldText("Crème"),
      sort: [{ field: "price" }],
      startRow: 0,
      endRow: 25,
    };
    const options: SqlQueryOptions = { table: "orders", columns, key: ["id"], select: ["price"], dialect };
    const { rows, count, orderBy } = toSqlQuery(query, options);
    return [rows, count, orderBy];
  } catch (error) {
    if (error instanceof ZeroTableError) return error.code;
    throw new ZeroTableError("acme-failed", "The query failed.", { cause: error });
  }
}

export function translate(filters: readonly Condition[]): [string, Scalar[], string, GraphQLWhere] {
  const { whereClause, params } = toSql(filters, {
    columns: ["price"],
    placeholder: (position) => `:${position}`,
  });
  return [whereClause, params, toRest(filters), toGraphQL(filters, { caseSensitive: true }).where];
}
