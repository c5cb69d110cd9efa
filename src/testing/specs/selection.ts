import type { Role } from "../../diagnostics/index.ts";
import { ROLES } from "../../world/index.ts";
import { Block, type Declared } from "./language/blocks.ts";
import type { Filters } from "./options.ts";
import { Patterns } from "./patterns.ts";

/** Applies filters to the titles of tests and blocks. As in busted, a tag also finds the tags that begin with it. */
export class Selection {
  private readonly patterns = new Patterns();

  constructor(private readonly filters: Filters) {}

  /** Nothing inside an excluded block can be chosen, so its body need not run. */
  excludes(titles: readonly string[]): boolean {
    const { filterOut = [], excludeTags = [] } = this.filters;
    const name = titles.join(" ");
    return this.patterns.anyIn(name, filterOut) || hasAnyTag(name, excludeTags);
  }

  chooses(titles: readonly string[]): boolean {
    const { filter = [], tags = [] } = this.filters;
    const name = titles.join(" ");
    if (this.excludes(titles) || (tags.length > 0 && !hasAnyTag(name, tags))) return false;
    return filter.length === 0 || this.patterns.anyIn(name, filter);
  }

  /** Whether this is a chosen test, or a block that might hold one. */
  concerns(declared: Declared): boolean {
    return declared instanceof Block ? !this.excludes(declared.titles) : this.chooses(declared.titles);
  }
}

function hasAnyTag(name: string, tags: readonly string[]): boolean {
  return tags.some((tag) => name.includes(`#${tag}`));
}

/** The roles named by the innermost title that names any, as in `#client`. */
export function taggedRoles(titles: readonly string[]): Role[] | undefined {
  return titles
    .map((title) => ROLES.filter((role) => new RegExp(`#${role}(?![\\w-])`).test(title)))
    .findLast((roles) => roles.length > 0);
}
