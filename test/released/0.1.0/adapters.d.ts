/* eslint @typescript-eslint/no-unused-vars: off */
export interface ColumnMapping {
    caseSensitive?: boolean;
    name?: string;
    nullable?: boolean;
    searchable?: boolean;
    type?: ColumnType;
}
export type Columns = readonly string[] | Readonly<Record<string, string | ColumnMapping>>;
export type ColumnType = "text" | "exact" | "number" | "boolean" | "date" | "time";
export type Condition = FieldCondition | {
    any: readonly Condition[];
} | {
    all: readonly Condition[];
};
export type DialectName = "postgres" | "mysql" | "sqlite";
export interface ErrorOrigin {
    cause?: unknown;
    element?: HTMLTableElement | null;
    event?: string;
    plugin?: string;
}
export interface FieldCondition {
    field: string;
    operator: string;
    value?: unknown;
}
export function foldText(text: string): string;
export function fromRest(input: RestInput, options?: RestOptions): FieldCondition[];
export interface GraphQLOptions {
    caseSensitive?: boolean;
    columns?: Columns;
}
export interface GraphQLWhere {
    [key: string]: GraphQLWhere | GraphQLWhere[] | Scalar | Scalar[];
}
export interface Query {
    endRow?: number;
    filters?: readonly Condition[];
    search?: string;
    sort?: readonly {
        field: string;
        direction?: "asc" | "desc";
    }[];
    startRow?: number;
}
export type RestInput = string | URL | URLSearchParams | Readonly<Record<string, unknown>>;
export interface RestOptions {
    columns?: Columns;
    ignore?: readonly string[];
}
export type Scalar = string | number | boolean;
export interface SqlOptions {
    caseSensitive?: boolean;
    columns?: Columns;
    dialect?: DialectName;
    placeholder?(position: number): string;
}
export interface SqlQuery {
    count: Statement;
    orderBy: string;
    rows: Statement;
    where: SqlWhere;
}
export interface SqlQueryOptions extends SqlOptions {
    columns: Columns;
    key?: string | readonly string[];
    searchColumn?: string;
    select?: readonly string[];
    table: string;
}
export interface SqlWhere {
    params: Scalar[];
    whereClause: string;
}
export interface Statement {
    params: Scalar[];
    sql: string;
}
export function toGraphQL(filters: readonly Condition[], options?: GraphQLOptions): {
    where: GraphQLWhere;
};
export function toRest(filters: readonly Condition[], options?: RestOptions): string;
export function toSql(filters: readonly Condition[], options?: SqlOptions): SqlWhere;
export function toSqlQuery(query: Query, options: SqlQueryOptions): SqlQuery;
export class ZeroTableError extends Error {
    name: string;
    readonly code: string;
    readonly element?: HTMLTableElement | null;
    readonly plugin?: string;
    readonly event?: string;
    constructor(code: string, message: string, origin?: ErrorOrigin);
}
