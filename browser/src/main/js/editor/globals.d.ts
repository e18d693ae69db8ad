import "codemirror/addon/comment/comment";
import "codemirror/addon/edit/closebrackets";
import "codemirror/addon/edit/matchbrackets";

declare global {
  /** From the theme's book.js. */
  const Book: {
    root: string;
    make<Tag extends keyof HTMLElementTagNameMap>(
      tag: Tag,
      attributes?: Record<string, string | number | boolean | ((event: never) => unknown)>,
      ...children: (Node | string)[]
    ): HTMLElementTagNameMap[Tag];
    load(src: string): Promise<unknown>;
    recall(key: string): string | null;
    remember(key: string, value: string): void;
    whenNear(element: Element, start: () => void): void;
  };

  const JSZip: typeof import("jszip");

  interface Window {
    Prism?: { highlightElement(code: Element): void };
    workbook: { grade(id: string, source: string): Promise<unknown> };
  }
}
