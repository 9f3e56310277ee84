/** Where paging stands. `page` counts from 1, and `count` is the number of matching rows, a folded group being one. */
export interface PageInfo {
  page: number;
  size: number;
  pages: number;
  count: number;
}

/** `table.pagination`. */
export interface PaginationMethods {
  /** Turns to a page, counted from 1, or to the nearest one that exists. */
  goTo(page: number): void;
  next(): void;
  previous(): void;
  /** Changes the rows per page, and keeps the first row on show in view. */
  setSize(size: number): void;
  get(): PageInfo;
}

/** The options of the `pagination` plugin. Its shorthand is `pageSize`. */
export interface PaginationOptions {
  pageSize: number;
  /** What the size chooser offers. An empty list hides it. */
  pageSizes: number[];
  /** `false` leaves out the pager, the range and the chooser. */
  controls: boolean;
}

declare module "zero-table/core" {
  interface Features {
    pagination?: boolean | number | Partial<PaginationOptions>;
  }
  interface TableOptions {
    pageSize?: number;
    pageSizes?: number[];
  }
  interface TableMethods {
    pagination: PaginationMethods;
  }
  interface StoreKeys {
    /** The page that was asked for; the one on show is clamped to those that exist. */
    "pagination.page": number;
    "pagination.size": number;
  }
  interface ViewState {
    pagination?: { page?: number; size?: number };
  }
  interface EventMap {
    beforePage: { page: number; size: number };
    pageChange: PageInfo;
  }
}
