export type element = HTMLElement;
export type Json_t = string;
