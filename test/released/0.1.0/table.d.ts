/* eslint @typescript-eslint/no-unused-vars: off */
export type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;
export function autoStart(): void;
export interface BaseEvent<Data = RowData> {
    readonly defaultPrevented: boolean;
    preventDefault(): void;
    stopPropagation(): void;
    readonly table: TableInstance<Data>;
    readonly type: string;
}
export interface Breakpoint {
    cardLayout?: boolean;
    hiddenColumns?: HiddenColumn[];
    maxWidth: number;
}
export function bridgeJQuery(jQuery?: {
    fn: object;
} | undefined): void;
export type BuiltInFormatter = ({
    type: "number" | "currency" | "percent";
} & Intl.NumberFormatOptions) | ({
    type: "date";
} & Intl.DateTimeFormatOptions) | {
    type: "chip";
} | {
    type: "link";
    href?: string;
    target?: string;
};
export interface CellAddress {
    field: Field;
    row: string | number;
}
export type CellDescription = string | number | boolean | null | ({
    text?: string;
} & Attributes);
export interface CellDetail<Data = RowData> extends Omit<RowDetail<Data>, "element"> {
    column: Column;
    element: HTMLTableCellElement;
    field: string;
    readonly value: Value;
}
export interface CellRange {
    fields?: string[];
    rowIds: string[];
}
export interface Column extends ColumnOptions {
    band?: string;
    element?: HTMLTableCellElement | null;
    readonly guessed?: boolean;
}
export interface ColumnOptions extends Partial<ResizeOptions> {
    checkbox?: boolean;
    compare?(a: NonNullable<Value>, b: NonNullable<Value>): number;
    data?: string | number;
    editable?: boolean;
    editor?: Editor;
    exportable?: boolean;
    field: string;
    filterable?: boolean;
    filterOptions?: Value[];
    filterParams?: {
        min?: number | string;
        max?: number | string;
        step?: number;
    };
    filterType?: "text" | "select" | "number" | "date";
    format?: string;
    formatter?: Formatter;
    header?: string;
    hidden?: boolean;
    hideable?: boolean;
    maxLines?: number;
    name?: string;
    options?: Value[];
    overflow?: Overflow;
    pinned?: PinSide;
    priority?: number;
    render?(cell: CellDetail): Node | string | number | null | undefined;
    renderHeader?(column: Column): Node | string;
    reorderable?: boolean;
    resizable?: boolean;
    searchable?: boolean;
    sortable?: boolean;
    type?: string;
    validate?(value: Value, row: Row): string | undefined | void;
    value?(row: Row): Value;
    width?: number;
}
export interface Command {
    canExecute?(argument: never): boolean;
    execute(argument: never): void;
    shortcut?: string | string[];
}
export type Condition<Name = string> = FieldCondition<Name> | {
    any: Condition<Name>[];
} | {
    all: Condition<Name>[];
};
export function createPlugin<Options extends object = object, Members extends object = object>(definition: PluginDefinition<Options, Members> & ThisType<Plugin<Options> & Members>): PluginDefinition<Options, Members>;
export interface DataReply {
    data: readonly (NewRow | object)[];
    totalRows?: number | string | null;
}
export interface DataRequest {
    endRow: number;
    query: ServerQuery;
    signal: AbortSignal;
    startRow: number;
}
export type DataSource = (request: DataRequest) => DataReply | PromiseLike<DataReply>;
export type DeclaredMethods = {
    [Key in keyof TableMethods]?: TableMethods[Key] extends Method ? TableMethods[Key] : Partial<TableMethods[Key]>;
};
export function declarePlugin(name: string, properties?: OwnedProperty[]): void;
export const defaults: TableOptions & {
    features: Features;
};
export type Dependency = string | {
    name: string;
    required?: boolean;
    reason?: string;
};
export interface Edit {
    field: string;
    prevValue: Value;
    row: Row;
    rowId: string;
    value: Value;
}
export interface EditingMethods {
    cancel(): void;
    commit(): boolean;
    start(id: string | number, field: Field): boolean;
    withoutSaving(run: () => void): void;
}
export interface EditingOptions {
    editable: boolean;
    save?(edit: Edit): unknown;
}
export interface Editor {
    attach(e: EditorEvent): (() => Value | undefined) | void;
    clear?(e: EditorEvent): void;
}
export interface EditorEvent {
    cell: HTMLElement;
    column: Column;
    data: Value;
    dataRow: RowData;
    done(value?: Value): void;
    row: Row;
    typed?: string;
}
export function enhance<Data = RowData>(target: Target, options?: TableOptions<NoInfer<Data>>): TableInstance<Data>;
export interface ErrorOrigin {
    cause?: unknown;
    element?: HTMLTableElement | null;
    event?: string;
    plugin?: string;
}
export type EventDetail<Name extends EventName, Data = RowData> = (KernelEvents<Data> & EventMap)[Name];
export interface EventMap {
    afterLayout: {
        rows: readonly Row[];
        columns: readonly Column[];
        cells: ShownCell[];
    };
    afterPaste: PasteResult;
    applyState: {
        state: ViewState;
    };
    beforeColumnOrder: {
        order: string[];
    };
    beforeColumnOverflow: {
        overflow: Record<string, Overflow>;
    };
    beforeColumnPin: {
        pinned: Record<string, PinSide>;
    };
    beforeColumnResize: {
        readonly field: string;
        width: number | null;
    };
    beforeColumnVisibility: {
        hidden: string[];
    };
    beforeExport: {
        readonly format: ExportFormat;
        settings: ExportSettings;
        rows?: readonly Row[] | Promise<readonly Row[]>;
        partial: boolean;
        readonly signal: AbortSignal;
        progress(count: number, total?: number): void;
    };
    beforeFilter: {
        filters: Condition[];
    };
    beforeLayout: {
        readonly rows: readonly Row[];
        columns: readonly Column[];
        standAlone: readonly Row[];
        holdWidths: boolean;
    };
    beforePage: {
        page: number;
        size: number;
    };
    beforeRequest: {
        params: URLSearchParams;
        headers: Record<string, string>;
    };
    beforeSearch: SearchState;
    beforeSelection: {
        ranges: CellRange[];
    };
    beforeSort: {
        sort: SortRule[];
    };
    columnOrderChange: {
        order: string[];
    };
    columnOverflowChange: {
        overflow: Record<string, Overflow>;
    };
    columnPinChange: {
        pinned: Record<string, PinSide>;
    };
    columnResize: {
        field: string;
        width: number | null;
    };
    columnVisibilityChange: {
        hidden: string[];
    };
    editableCheck: {
        row: Row;
        column: Column;
        field: string;
        canEdit: boolean;
    };
    editStart: {
        row: Row;
        field: string;
    };
    exportChange: ExportProgress;
    filterChange: {
        filters: Condition[];
    };
    filterClear: object;
    historyChange: {
        canUndo: boolean;
        canRedo: boolean;
        skipped: Update[];
    };
    pageChange: PageInfo;
    planRedraw: {
        isScroll: boolean;
    };
    responsiveChange: {
        isResponsive: boolean;
        width: number;
        breakpoint: number;
    };
    rewind: object;
    searchChange: SearchState;
    selectionChange: SelectionState;
    serverChange: ServerStatus;
    sortChange: {
        sort: SortRule[];
    };
    stateChange: {
        snapshot: Snapshot;
    };
}
export type EventName = keyof KernelEvents<RowData> | keyof EventMap;
export type ExportFormat = "csv" | "tsv" | "json" | "xlsx";
export interface ExportMethods {
    cancel(): void;
    csv(settings?: Partial<ExportSettings>): string;
    download(format?: ExportFormat, settings?: Partial<ExportSettings>): Promise<boolean>;
    json(settings?: Partial<ExportSettings>): string;
    tsv(settings?: Partial<ExportSettings>): string;
    xlsx(settings?: Partial<ExportSettings>): Uint8Array<ArrayBuffer>;
}
export interface ExportOptions extends ExportSettings {
    controls: boolean;
    formats: ExportFormat[];
}
export interface ExportProgress {
    count: number;
    status: "running" | "done" | "partial" | "cancelled" | "failed";
    total?: number;
}
export interface ExportSettings {
    columns: "all" | "visible" | readonly Field[];
    delimiter: string;
    filename?: string;
    formatted: boolean;
    rows: "all" | "filtered" | "selected";
}
export interface Features {
    checkbox?: boolean;
    clipboard?: boolean;
    editing?: boolean | Partial<EditingOptions>;
    export?: boolean | Partial<ExportOptions>;
    filter?: boolean | FilterOptions["mode"] | Partial<FilterOptions>;
    format?: boolean | Partial<FormatOptions>;
    history?: boolean | number | Partial<HistoryOptions>;
    overflow?: boolean | Overflow;
    pagination?: boolean | number | Partial<PaginationOptions>;
    reorder?: boolean;
    resize?: boolean | Partial<ResizeOptions>;
    responsive?: boolean | number | Partial<ResponsiveOptions>;
    search?: boolean | Partial<SearchOptions>;
    selection?: boolean | SelectionOptions["mode"] | Partial<SelectionOptions>;
    server?: boolean | string | Partial<ServerOptions>;
    sort?: boolean | Partial<SortOptions>;
    state?: boolean | "url" | "local" | "session" | Partial<StateOptions>;
    sticky?: boolean | number | Partial<StickyOptions>;
    virtual?: boolean | number | string | Partial<VirtualOptions>;
    visibility?: boolean | Partial<VisibilityOptions>;
}
export type Field = string | number;
export interface FieldCondition<Name = string> {
    field: Name;
    operator: FilterOperator;
    value?: unknown;
    valueTo?: unknown;
}
export interface FilterMethods {
    addFilter(condition: Condition<Field>): void;
    clearFilters(): void;
    getFilteredCount(): number;
    getFilters(): Condition[];
    registerOperator(name: string, test: OperatorTest): void;
    removeFilter(field: Field): void;
    set(field: Field, operator: FilterOperator, value?: unknown, options?: {
        silent?: boolean;
    }): void;
    setFilters(filters: readonly Condition<Field>[]): void;
}
export type FilterOperator = "equals" | "notEquals" | "gt" | "gte" | "lt" | "lte" | "between" | "in" | "notIn" | "contains" | "notContains" | "startsWith" | "endsWith" | "blank" | "notBlank" | (string & {});
export interface FilterOptions {
    cacheSize: number;
    caseSensitive: boolean;
    debounceMs: number;
    filterable: boolean;
    filterHandler?(filters: Condition[], rows: Row[], context: HandlerContext): readonly object[] | void | PromiseLike<readonly object[] | void>;
    filterPanelRenderer?: FilterPanelRenderer;
    indexedColumns: Field[];
    initial: Condition<Field>[];
    mode: "panel" | "row";
    operators: Record<string, OperatorTest>;
    trackColumnState: boolean;
    trimInput: boolean;
    typeDefaults?: Record<string, TypeDefaults>;
    valuesHandler?(field: string, column: Column, context: HandlerContext): readonly unknown[] | PromiseLike<readonly unknown[]>;
}
export interface FilterPanelParams {
    applySetFilter(excluded: Iterable<Value>, valueTo?: unknown): void;
    applyTextFilter(operator: FilterOperator, value?: unknown, valueTo?: unknown): void;
    clearFilter(): void;
    closePanel(): void;
    column: Column;
    currentFilter?: FieldCondition;
    excludedValues: Set<Value>;
    field: string;
    searchText: string;
    uniqueValues: Value[];
}
export type FilterPanelRenderer = (container: HTMLElement, params: FilterPanelParams) => unknown;
export type FormatFunction = (value: Value, row: Row) => Node | string | number | null | undefined;
export interface FormatOptions {
    currency: string;
}
export type Formatter = FormatFunction | BuiltInFormatter | BuiltInFormatter["type"];
export function get<Data = RowData>(target: Target): TableInstance<Data> | undefined;
export interface HandlerContext {
    signal: AbortSignal;
}
export function hasPlugin(name: string): boolean;
export type HiddenColumn = Field | {
    field: Field;
    showValue?: boolean;
};
export interface HistoryMethods {
    canRedo(): boolean;
    canUndo(): boolean;
    clear(): void;
    redo(): boolean;
    undo(): boolean;
}
export interface HistoryOptions {
    depth: number;
}
export type Icon = string | Node | (() => Node | string);
export interface Input<Native> {
    originalEvent: Native;
}
export type InstanceOf<Definition> = Definition extends PluginDefinition<infer Options, infer Members> ? Plugin<Options> & Members : never;
export interface KernelEvents<Data> {
    afterRender: {
        rows: readonly Row<Data>[];
        columns: readonly Column[];
    };
    afterRenderCell: CellDetail<Data>;
    afterRenderRow: RowDetail<Data>;
    afterUpdate: UpdateDetail<Data>;
    attach: object;
    beforeRender: {
        rows: readonly Row<Data>[];
        columns: readonly Column[];
    };
    beforeUpdate: UpdateDetail<Data>;
    cellClick: CellDetail<Data> & Input<MouseEvent>;
    cellDoubleClick: CellDetail<Data> & Input<MouseEvent>;
    cellPointerDown: CellDetail<Data> & Input<PointerEvent>;
    dataChange: {
        updates: Update[];
    };
    destroy: object;
    detach: object;
    error: {
        error: ZeroTableError;
        plugin?: string;
        event?: string;
    };
    headerClick: {
        column: Column;
        field: string;
        element: HTMLTableCellElement;
    } & Input<MouseEvent>;
    keyDown: {
        key: string;
    } & Partial<CellDetail<Data>> & Input<KeyboardEvent>;
    processColumns: {
        columns: Column[];
    };
    processRows: {
        rows: Row<Data>[];
        part?: {
            start: number;
            count: number;
        };
    };
    readCell: {
        row: Row<Data>;
        column: Column;
        field: string;
        element: HTMLTableCellElement | null;
        text: string;
        value: Value;
    };
    ready: object;
    releaseCell: CellDetail<Data>;
    releaseRow: RowDetail<Data>;
    renderCell: CellDetail<Data>;
    renderRow: RowDetail<Data>;
    revealRow: {
        row: Row<Data>;
    };
    scroll: {
        element: Element;
        scrollTop: number;
        scrollLeft: number;
    } & Input<Event>;
}
export interface LoadingMethods {
    hide(): void;
    show(): void;
}
export function loadPlugin<Name extends string>(name: Name, options?: object | true | string | number): PluginOf<Name>;
export interface LoadResult {
    aside: Row[];
    undo(): void;
}
export interface Manifest<Options = Record<string, unknown>> {
    configRules?: {
        id?: string;
        severity: "warn" | "error";
        message: string;
        check(options: Options, table: TableInstance): unknown;
    }[];
    events?: (string | {
        type: string;
        description?: string;
    })[];
    incompatibleWith?: (string | {
        name: string;
        reason?: string;
        severity?: "warn" | "error";
    })[];
    leavesRowsIntact?: boolean;
    ownedProperties?: OwnedProperty[];
    replaces?: string[];
}
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & {
    other: string;
});
export type MessageValues = Record<string, string | number>;
export type Method = (...args: never[]) => void;
export interface MountedTable {
    click(target: Element | string): Promise<void>;
    container: HTMLElement;
    destroy(): void;
    errors: ZeroTableError[];
    press(keys: string, target?: Element): Promise<void>;
    rows(): HTMLTableRowElement[];
    table: TableInstance;
    texts(): string[][];
}
export function mountTable({ head, rows, document, ...options }: TableDescription): MountedTable;
export type NewRow<Data = RowData> = Partial<Data> | readonly unknown[] | HTMLTableRowElement;
export type OperatorTest = (cell: NonNullable<Value>, value: never) => boolean;
export type Overflow = OverflowMode | OverflowOptions;
export type OverflowMode = "ellipsis" | "clip" | "wrap";
export interface OverflowOptions {
    maxLines?: number;
    mode?: OverflowMode;
}
export type OwnedProperty = string | {
    property: string;
    level?: "column" | "table" | "config";
};
export interface PageInfo {
    count: number;
    page: number;
    pages: number;
    size: number;
}
export interface PaginationMethods {
    get(): PageInfo;
    goTo(page: number): void;
    next(): void;
    previous(): void;
    setSize(size: number): void;
}
export interface PaginationOptions {
    controls: boolean;
    pageSize: number;
    pageSizes: number[];
}
export interface PasteResult {
    refused: {
        rowId?: string;
        field?: string;
        text: string;
        reason: string;
    }[];
    written: number;
}
export const Phase: {
    readonly filter: 100;
    readonly sort: 200;
    readonly default: 500;
    readonly page: 900;
};
export type PinSide = "start" | "end";
export class Plugin<Options extends object = object> {
    readonly name: string;
    readonly definition: PluginDefinition;
    readonly signal: AbortSignal;
    get table(): TableInstance;
    get store(): PluginStore;
    get animate(): boolean;
    getOption<Name extends keyof Options & string>(name: Name, table?: Pick<TableInstance, "getOption">): Options[Name];
    setOption<Name extends keyof Options & string>(name: Name, value: Options[Name]): void;
    requestRender(): void;
    requestAfterRender(): void;
    waitFor(work: PromiseLike<unknown>): void;
    onRemove(cleanUp: () => void): void;
    emit(name: string, detail?: object): boolean;
    error(code: string, message: string): ZeroTableError;
    warn(message: string): void;
    message(key: string, values?: MessageValues): string;
    icon(name: string): HTMLElement;
    announce(text: string | (() => string)): void;
    createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: (Node | string)[]): HTMLElementTagNameMap[Tag];
    mount(where: Slot | Element, control: Element | (() => Element)): void;
    wrap(cell: Element, wrapper: Element): void;
    setAttribute(element: Element, name: string, value: string | null | undefined): void;
    setStyle(element: Element, styles: Record<string, string>): void;
    bind(button: HTMLButtonElement, command: string, argument?: unknown): HTMLButtonElement;
}
export interface PluginDefinition<Options extends object = object, Members extends object = object> {
    commands?: Record<string, Command>;
    defaultOptions?: Options;
    dependencies?: Dependency[];
    icons?: Record<string, Icon>;
    init?: (() => void) | null;
    listen?: {
        [Name in EventName]?: (event: TableEvent<Name>) => void;
    };
    manifest?: Manifest<NoInfer<Options>>;
    messages?: Record<string, Message>;
    name: string;
    optionOverrides?: {
        [Name in keyof NoInfer<Options>]?: string;
    };
    phase?: number;
    pluginPrototype?: Members;
    queries?: Partial<Queries>;
    shorthand?(value: true | string | number): Partial<NoInfer<Options>> | undefined;
    styles?: string;
    tableKey?: DeclaredMethods & Record<string, Method | Record<string, Method>>;
}
export type PluginOf<Name> = Name extends keyof Plugins ? Plugins[Name] : Plugin<Record<string, unknown>>;
export interface Plugins {
}
export interface PluginStore extends TableStore {
    computed<Key extends keyof StoreKeys>(key: Key, compute: () => StoreKeys[Key]): void;
    effect(run: () => unknown): () => void;
    extend<Key extends keyof StoreKeys>(key: Key, initial: StoreKeys[Key]): void;
}
export interface Queries {
    enterText(cell: {
        row: Row;
        column: Column;
        text: string;
    }): string | undefined;
    getFormatter(column: Column): ((row: Row) => string | undefined) | undefined;
    getRange(): {
        start: number;
        end: number;
    };
    getSelection(): SelectionState;
    getState(): ViewState;
    getUrlFormat(): UrlFormat;
    isCountOpen(): boolean;
    pickRows(matching: {
        rows: readonly Row[];
        start: number;
        count: number;
    }): Row[];
}
export function registerMessages(locale: string, messages: Record<string, Message>): void;
export function registerType(name: string, definition: ValueType): void;
export type RequestStatus = "idle" | "loading" | "failed";
export interface ResizeOptions {
    maxWidth: number;
    minWidth: number;
}
export interface ResponsiveMethods {
    getActiveBreakpoint(): Breakpoint | null;
    getWidth(): number;
    isResponsive(): boolean;
    setBreakpoint(width: number): void;
    setResponsive(cards: boolean | null): void;
}
export interface ResponsiveOptions {
    animate: boolean;
    breakpoint?: number;
    breakpoints: Breakpoint[];
    cardRenderer?(row: Row, index: number): Node | string | null | undefined;
    cardRowHeight: number | "auto";
    debounceMs: number;
    hiddenColumns: HiddenColumn[];
    hideHeader: boolean;
}
export interface Row<Data = RowData> {
    cell(field: (keyof Data & string) | number): HTMLTableCellElement | undefined;
    readonly data: Data;
    readonly element: HTMLTableRowElement | null;
    get<Name extends keyof Data & string>(field: Name): Data[Name];
    get(index: number): Value;
    get(field: (keyof Data & string) | number): Value;
    readonly id: string;
    readonly roughText: string | undefined;
    searchText(field: (keyof Data & string) | number): string;
    sortKey(field: (keyof Data & string) | number): SortKey;
    text(field: (keyof Data & string) | number): string;
}
export type RowData = Record<string, Value>;
export interface RowDetail<Data = RowData> {
    element: HTMLTableRowElement;
    row: Row<Data>;
    rowIndex: number;
}
export interface ScrollMethods {
    toCell(index: number, field: Field): void;
    toRow(index: number): void;
}
export interface SearchMethods {
    clear(): void;
    get(): SearchQuery;
    set(query: SearchQuery, options?: {
        fields?: readonly Field[];
    }): void;
}
export interface SearchOptions {
    controls: boolean;
    debounceMs: number;
    highlight: boolean;
}
export type SearchQuery = string | RegExp | readonly SearchQuery[];
export interface SearchState {
    fields?: string[];
    query: SearchQuery;
}
export interface SelectionMethods {
    clear(): void;
    getRanges(): CellRange[];
    getRowIds(): string[];
    isSelected(id: string | number, field?: Field): boolean;
    select(ids: readonly (string | number)[]): void;
    selectRange(from: CellAddress, to: CellAddress): void;
}
export interface SelectionOptions {
    checkboxes: boolean;
    mode: "row" | "cell" | "range";
}
export interface SelectionState {
    active?: {
        rowId?: string;
        field: string;
    };
    ranges: CellRange[];
    rowIds: string[];
}
export interface ServerMethods {
    getStatus(): ServerStatus;
    loadMore(): void;
    refresh(): void;
    retry(): void;
}
export interface ServerOptions {
    arrayRows?: boolean;
    blockSize?: number;
    cacheBlocks: number;
    exportSize: number;
    headers?: Record<string, string>;
    method: string;
    names?: Partial<Record<"sort" | "q" | "filters" | "page" | "size", string>>;
    onDataRequest?: DataSource;
    protocol: "json" | "html" | "datatables";
    timeoutMs: number;
    url?: string;
    withCredentials?: boolean;
}
export interface ServerQuery {
    filters: ViewState extends {
        filter?: (infer Condition)[];
    } ? Condition[] : unknown[];
    search: string;
    sort: {
        field: string;
        direction: "asc" | "desc";
    }[];
}
export interface ServerStatus {
    error?: ZeroTableError;
    status: "idle" | "loading" | "failed";
}
export interface ShownCell {
    columns: Column[];
    element: HTMLTableCellElement;
    isHeader: boolean;
}
export type Slot = "top" | "bottom";
export interface Snapshot extends ViewState {
    version: number;
}
export interface SortInput {
    direction?: SortRule["direction"];
    field: Field;
}
export type SortKey = number | bigint | string | null;
export interface SortMethods {
    clear(): void;
    get(): SortRule[];
    set(sort: readonly SortInput[]): void;
    toggle(field: Field, options?: {
        add?: boolean;
    }): void;
}
export interface SortOptions {
    initial: SortInput[];
    sortable: boolean;
}
export interface SortRule {
    direction: "asc" | "desc";
    field: string;
}
export interface StateMethods {
    apply(snapshot: Partial<Snapshot> | string): boolean;
    getSnapshot(): Snapshot;
    reset(): void;
}
export interface StateOptions extends Partial<StateStore> {
    debounceMs: number;
    history: "push" | "replace";
    key?: string;
    store?: "url" | "local" | "session" | StateStore;
}
export interface StateStore {
    load(key: string): unknown;
    save(snapshot: Snapshot, key: string): unknown;
}
export interface StickyOptions {
    header: boolean;
    top: number;
}
export interface StoreKeys {
    "filter.filteredCount": number;
    "filter.filteredFields": string[];
    "filter.hasFilters": boolean;
    "filter.state": Condition[];
    "filter.status": RequestStatus;
    "overflow.columns": Record<string, Overflow>;
    "pagination.page": number;
    "pagination.size": number;
    "reorder.order": string[];
    "resize.widths": Record<string, number>;
    "responsive.layout": "table" | "cards" | "custom";
    "search.state": SearchState;
    "selection.all": boolean | null;
    "selection.ranges": CellRange[];
    "server.loading": boolean;
    "server.status": ServerStatus;
    "sort.state": SortRule[];
    "sticky.pinned": Record<string, PinSide> | null;
    "visibility.hidden": string[] | null;
}
export interface TableColumns {
    all(): Column[];
    autoFit(field: Field): void;
    autoFitAll(): void;
    get(field: Field): Column;
    getHidden(): string[];
    has(field: Field): boolean;
    hide(field: Field): void;
    move(field: Field, index: number): void;
    pin(field: Field, side: PinSide | null): void;
    setOverflow(field: Field, overflow: Overflow | null): void;
    setWidth(field: Field, width: number | null): void;
    show(field: Field): void;
}
export interface TableCommands {
    canExecute(name: string, argument?: unknown): boolean;
    execute(name: string, argument?: unknown): boolean;
    list(): {
        name: string;
        plugin: string;
        shortcut?: string | string[];
    }[];
}
export class TableData<Data = RowData> {
    rows(): Row<Data>[];
    allRows(): Row<Data>[];
    records(): readonly Row<Data>[];
    count(): number;
    total(): number;
    values(field: Field): readonly Value[];
    parse(field: Field, text: string): Value;
    format(field: Field, value: Value): string;
    sortKey(field: Field, value: Value): SortKey;
    indexOf(row: Row<Data>): number;
    getRowId(index: number): string;
    getData(id: string | number, field: Field): Value;
    getDataAt(index: number, field: Field): Value;
    getRowData(id: string | number): Data;
    getRowDataAt(index: number): Data;
    getRowAt(index: number): Row<Data> | undefined;
    getRow(id: string | number): Row<Data> | undefined;
    setData(id: string | number, field: Field, value: Value | Date): boolean;
    setDataAt(index: number, field: Field, value: Value | Date): boolean;
    addRow(row: NewRow<Data>): string;
    insertRow(index: number, row: NewRow<Data>): string;
    removeRow(id: string | number): void;
    removeRowAt(index: number): void;
    removeAllRows(): void;
    setRows(rows: readonly NewRow<Data>[]): void;
    loadRows(rows: readonly (NewRow<Data> | Row<Data>)[]): LoadResult;
    restoreRows(rows: readonly Row<Data>[]): void;
    changedRows(): Row<Data>[];
    acceptChanges(rows?: readonly Row<Data>[]): void;
    batch<Result>(run: () => Result): Result;
    freeze(): void;
    unfreeze(): void;
    createRow(given: NewRow<Data>): Row<Data>;
    memo<Result>(compute: (row: Row<Data>) => Result): (row: Row<Data>) => Result;
}
export interface TableDescription extends Omit<TableOptions, "table"> {
    document?: Document;
    head: CellDescription[];
    rows: CellDescription[][];
}
export type TableEvent<Name extends EventName, Data = RowData> = BaseEvent<Data> & EventDetail<Name, Data>;
export interface TableInstance<Data = RowData> extends TableMethods {
}
export class TableInstance<Data = RowData> {
    readonly element: HTMLTableElement | null;
    readonly data: TableData<Data>;
    readonly columns: TableColumns;
    readonly store: TableStore;
    readonly commands: TableCommands;
    constructor(options?: TableOptions<Data>);
    get locale(): string;
    on<Name extends EventName>(name: Name, listener: (event: TableEvent<Name, Data>) => void): () => void;
    off<Name extends EventName>(name: Name, listener?: (event: TableEvent<Name, Data>) => void): void;
    fire<Name extends EventName>(name: Name, ...detail: object extends EventDetail<Name> ? [
        EventDetail<Name>?
    ] : [
        EventDetail<Name>
    ]): TableEvent<Name>;
    getOption<Name extends keyof TableOptions>(name: Name): TableOptions<Data>[Name];
    setOptions(given: TableOptions<Data>): void;
    use<Name extends string>(plugin: Name, options?: object | true | string | number): PluginOf<Name>;
    use<Instance extends Plugin>(plugin: Instance): Instance;
    unuse(name: string): void;
    getPlugin<Name extends string>(name: Name): PluginOf<Name> | undefined;
    query<Name extends keyof Queries>(name: Name, ...argument: Parameters<Queries[Name]>): NonNullable<ReturnType<Queries[Name]>>[];
    reveal(row: Row<Data>): void;
    refresh(ids?: readonly (string | number)[]): void;
    settled(): Promise<void>;
    destroy(): void;
}
export interface TableMethods {
    editing: EditingMethods;
    export: ExportMethods;
    filter: FilterMethods;
    getDimensions(): VirtualDimensions;
    getStats(): VirtualStats;
    history: HistoryMethods;
    loading: LoadingMethods;
    pagination: PaginationMethods;
    responsive: ResponsiveMethods;
    scroll: ScrollMethods;
    search: SearchMethods;
    selection: SelectionMethods;
    server: ServerMethods;
    sort: SortMethods;
    state: StateMethods;
}
export interface TableOptions<Data = RowData> {
    animate?: boolean;
    columns?: ColumnOptions[];
    currency?: string;
    data?: Data[] | unknown[][];
    editable?: boolean;
    features?: Features;
    fields?: string[];
    filterable?: boolean;
    findLimit?: number;
    headerRows?: number;
    icons?: Record<string, Icon>;
    idField?: string;
    initialFilters?: Condition<Field>[];
    initialSort?: SortInput[];
    locale?: string;
    messages?: Record<string, Message>;
    onDataRequest?: DataSource;
    pageSize?: number;
    pageSizes?: number[];
    plugins?: (string | Plugin)[];
    searchDebounceMs?: number;
    sortable?: boolean;
    stateKey?: string;
    table?: Target;
    totalRows?: number;
    typeDefaults?: Record<string, TypeDefaults>;
}
export interface TableStore {
    get<Key extends keyof StoreKeys>(key: Key): StoreKeys[Key];
    has(key: string): boolean;
    set<Key extends keyof StoreKeys>(key: Key, value: StoreKeys[Key]): void;
}
export type Target = string | Element | ArrayLike<Element>;
export interface TypeDefaults {
    filterPanelRenderer?: FilterPanelRenderer;
}
export interface Update {
    changeType: "fieldChange" | "rowAdded" | "rowRemoved" | "global";
    data?: unknown;
    field?: string;
    isLoad?: boolean;
    prevData?: unknown;
    row?: Row;
    rowId?: string;
}
export interface UpdateDetail<Data = RowData> {
    field: string;
    prevValue: Value;
    row: Row<Data>;
    rowId: string;
    value: Value;
}
export type UrlFormat = {
    [Key in keyof ViewState]-?: {
        key: Key;
        write(part: NonNullable<ViewState[Key]>): Record<string, string>;
        read(parameters: Record<string, string>): ViewState[Key];
    };
}[keyof ViewState];
export type Value = number | string | boolean | null;
export interface ValueType {
    detect?(text: string): boolean;
    parse(text: string, column: {
        locale: string;
        format?: string;
    }): Value | undefined;
    sortKey?(value: NonNullable<Value>): SortKey | undefined;
}
export interface ViewState {
    columnOrder?: string[];
    columnOverflow?: Record<string, Overflow>;
    columnWidths?: Record<string, number>;
    filter?: Condition[];
    hiddenColumns?: string[];
    pagination?: {
        page?: number;
        size?: number;
    };
    pinnedColumns?: Record<string, PinSide>;
    search?: {
        query: string | string[];
        fields?: string[];
    };
    sort?: SortRule[];
}
export interface VirtualDimensions {
    height: number;
    rowHeight: number;
    totalHeight: number;
    width: number;
}
export interface VirtualOptions {
    colWidth: number;
    height: number | string;
    overscanCols: number;
    overscanRows: number;
    rowHeight?: number | number[] | ((row: Row, index: number) => number);
}
export interface VirtualStats {
    firstVisibleRow: number;
    lastVisibleRow: number;
    renderedColumns: number;
    renderedRows: number;
    totalRows: number;
}
export interface VisibilityOptions {
    controls: boolean;
}
export class ZeroTableError extends Error {
    name: string;
    readonly code: string;
    readonly element?: HTMLTableElement | null;
    readonly plugin?: string;
    readonly event?: string;
    constructor(code: string, message: string, origin?: ErrorOrigin);
}
