-- Rows as version 1 of the schema holds them. Every later release must open these, so this file never changes.
INSERT INTO rollcall.repositories VALUES (5, 6, 'acme', 'shop', true);

INSERT INTO rollcall.analyses (id, repository_id, subject, request, status, head) VALUES
  ('00000000-0000-0000-0000-000000000001', 5, 'inventory', '{"kind":"inventory"}', 'completed', NULL),
  ('00000000-0000-0000-0000-000000000002', 5, 'pull/3',
   '{"kind":"pull-request","number":3,"head":"bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"}', 'pending',
   'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb');

INSERT INTO rollcall.inventories VALUES
  (5, 1, '00000000-0000-0000-0000-000000000001', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa',
   '{"files":1,"tests":1,"byStatus":{"active":1},"byFramework":{"vitest":1}}', '[]', 0, '2026-01-02T03:04:05Z');

INSERT INTO rollcall.test_lists VALUES
  (5, 'list', '[{"suite":[],"name":"one","line":1,"endLine":1,"status":"active","cases":1}]');

INSERT INTO rollcall.inventory_files VALUES
  (5, 'file', 1, NULL,
   '{"path":"a.js","language":"javascript","framework":"vitest","confidence":90,"evidence":["imports vitest"]}', 'list');
