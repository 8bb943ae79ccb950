-- Works on the project in the current folder as a user would. An error ends Neovim with status 1.

local function await(what, holds)
  assert(vim.wait(60000, holds, 10), "waited in vain for " .. what)
end

local function errors(buffer)
  return vim.diagnostic.get(buffer, { severity = vim.diagnostic.severity.ERROR })
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), "\n")
end

local function go_to(pattern)
  vim.cmd("normal! gg0")
  assert(vim.fn.search(pattern, "c") > 0, "there is no " .. pattern)
end

vim.cmd.edit("src/Main.res")
local main = vim.api.nvim_get_current_buf()
await("the error", function() return #errors(main) == 1 end)
assert(errors(main)[1].col == text():find("Cart") - 1, "the error is not at the name")

go_to("totl")
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
await("the fix", function() return text():find("Cart.total") and #errors(main) == 0 end)

go_to("total")
vim.lsp.buf.hover()
await("the hover", function() return vim.b.lsp_floating_preview end)
assert(text(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview)):find("What it all costs"))

vim.lsp.buf.definition()
await("the definition", function() return vim.fn.expand("%:t") == "Cart.res" end)
local cart = vim.api.nvim_get_current_buf()
assert(vim.fn.expand("<cword>") == "total")

vim.lsp.buf.rename("cost")
await("the rename", function() return text(main):find("Cart.cost") and text(cart):find("let cost") end)

-- An unsaved change breaks the other buffer, and undoing it mends that.
vim.cmd("let &undolevels = &undolevels | %s/let cost/let other/")
await("the error in the dependent", function() return #errors(main) == 1 end)
vim.cmd.undo()
await("that error to go", function() return #errors(main) == 0 end)

go_to("reduce")
vim.lsp.buf.definition()
await("the library", function() return vim.fn.expand("%:t"):find("^Stdlib_Array") end)
assert(vim.bo.readonly or vim.uv.getuid() == 0, "the library can be edited")

vim.api.nvim_set_current_buf(main)
vim.api.nvim_buf_set_lines(main, -1, -1, true, { "let   more=Cart." })
local client = vim.lsp.get_clients({ bufnr = main })[1]
local at = { textDocument = { uri = vim.uri_from_bufnr(main) }, position = { line = 1, character = 16 } }
local offer = client:request_sync("textDocument/completion", at, 60000, main).result.items[1]
vim.lsp.util.apply_text_edits({ offer.textEdit }, main, client.offset_encoding)
vim.lsp.buf.format({ timeout_ms = 60000 })
vim.cmd.wall()
