// What the checked modules use of dom.js, which is not checked itself.

type Child = Node | string;
export function element(tag: "svg", attributes?: object, ...children: Child[]): SVGSVGElement;
export function element(
  tag: "g" | "path" | "rect",
  attributes?: object,
  ...children: Child[]
): SVGGraphicsElement;
export function element(tag: string, attributes?: object, ...children: Child[]): HTMLElement;
export function unbroken(text: string): string;
export function hostIsDark(): boolean;
export function watchHostTheme(changed: () => void, signal: AbortSignal): void;
