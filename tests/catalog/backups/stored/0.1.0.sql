BEGIN;
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES (1,'contenttypes','0001_initial','2026-12-20 19:28:27.356271');
INSERT INTO "django_migrations" VALUES (2,'contenttypes','0002_remove_content_type_name','2026-12-20 19:28:27.364316');
INSERT INTO "django_migrations" VALUES (3,'auth','0001_initial','2026-12-20 19:28:27.374885');
INSERT INTO "django_migrations" VALUES (4,'auth','0002_alter_permission_name_max_length','2026-12-20 19:28:27.380977');
INSERT INTO "django_migrations" VALUES (5,'auth','0003_alter_user_email_max_length','2026-12-20 19:28:27.385859');
INSERT INTO "django_migrations" VALUES (6,'auth','0004_alter_user_username_opts','2026-12-20 19:28:27.390294');
INSERT INTO "django_migrations" VALUES (7,'auth','0005_alter_user_last_login_null','2026-12-20 19:28:27.395533');
INSERT INTO "django_migrations" VALUES (8,'auth','0006_require_contenttypes_0002','2026-12-20 19:28:27.396286');
INSERT INTO "django_migrations" VALUES (9,'auth','0007_alter_validators_add_error_messages','2026-12-20 19:28:27.400270');
INSERT INTO "django_migrations" VALUES (10,'auth','0008_alter_user_username_max_length','2026-12-20 19:28:27.404231');
INSERT INTO "django_migrations" VALUES (11,'auth','0009_alter_user_last_name_max_length','2026-12-20 19:28:27.407975');
INSERT INTO "django_migrations" VALUES (12,'auth','0010_alter_group_name_max_length','2026-12-20 19:28:27.413270');
INSERT INTO "django_migrations" VALUES (13,'auth','0011_update_proxy_permissions','2026-12-20 19:28:27.417032');
INSERT INTO "django_migrations" VALUES (14,'auth','0012_alter_user_first_name_max_length','2026-12-20 19:28:27.420929');
INSERT INTO "django_migrations" VALUES (15,'catalog','0001_initial','2026-12-20 19:28:28.265397');
INSERT INTO "django_migrations" VALUES (16,'catalog','0002_search_index','2026-12-20 19:28:28.304356');
INSERT INTO "django_migrations" VALUES (17,'django_tasks_database','0001_initial','2026-12-20 19:28:28.307801');
INSERT INTO "django_migrations" VALUES (18,'django_tasks_database','0002_alter_dbtaskresult_options','2026-12-20 19:28:28.311043');
INSERT INTO "django_migrations" VALUES (19,'django_tasks_database','0003_dbtaskresult_enqueued_at_dbtaskresult_finished_at','2026-12-20 19:28:28.323292');
INSERT INTO "django_migrations" VALUES (20,'django_tasks_database','0004_dbtaskresult_started_at','2026-12-20 19:28:28.328379');
INSERT INTO "django_migrations" VALUES (21,'django_tasks_database','0005_alter_dbtaskresult_priority_and_more','2026-12-20 19:28:28.347521');
INSERT INTO "django_migrations" VALUES (22,'django_tasks_database','0006_alter_dbtaskresult_args_kwargs_and_more','2026-12-20 19:28:28.372870');
INSERT INTO "django_migrations" VALUES (23,'django_tasks_database','0007_add_separate_results_fields','2026-12-20 19:28:28.382611');
INSERT INTO "django_migrations" VALUES (24,'django_tasks_database','0008_separate_results_field','2026-12-20 19:28:28.418993');
INSERT INTO "django_migrations" VALUES (25,'django_tasks_database','0009_remove_results_field','2026-12-20 19:28:28.428477');
INSERT INTO "django_migrations" VALUES (26,'django_tasks_database','0010_alter_dbtaskresult_status','2026-12-20 19:28:28.438376');
INSERT INTO "django_migrations" VALUES (27,'django_tasks_database','0011_rename_complete_status','2026-12-20 19:28:28.474709');
INSERT INTO "django_migrations" VALUES (28,'django_tasks_database','0012_add_separate_exception_fields','2026-12-20 19:28:28.494633');
INSERT INTO "django_migrations" VALUES (29,'django_tasks_database','0013_separate_exception_fields','2026-12-20 19:28:28.528162');
INSERT INTO "django_migrations" VALUES (30,'django_tasks_database','0014_remove_dbtaskresult_exception_data','2026-12-20 19:28:28.538289');
INSERT INTO "django_migrations" VALUES (31,'django_tasks_database','0015_correctly_order_run_after','2026-12-20 19:28:28.542171');
INSERT INTO "django_migrations" VALUES (32,'django_tasks_database','0016_remove_dbtaskresult_django_task_new_ordering_idx_and_more','2026-12-20 19:28:28.759889');
INSERT INTO "django_migrations" VALUES (33,'django_tasks_database','0017_dbtaskresult_metadata','2026-12-20 19:28:28.772549');
INSERT INTO "django_migrations" VALUES (34,'django_tasks_database','0018_rename_succeeded_status','2026-12-20 19:28:28.824376');
INSERT INTO "django_migrations" VALUES (35,'django_tasks_database','0019_rename_django_task_new_ordering_idx_tasks_db_new_ordering_idx_and_more','2026-12-20 19:28:28.863803');
INSERT INTO "django_migrations" VALUES (36,'django_tasks_database','0020_update_db_task_result_ordering','2026-12-20 19:28:28.875798');
INSERT INTO "django_migrations" VALUES (37,'django_tasks_database','0021_conditional_partial_index_ordering','2026-12-20 19:28:28.884180');
INSERT INTO "django_migrations" VALUES (38,'sessions','0001_initial','2026-12-20 19:28:28.888130');
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES (1,'catalog','entry');
INSERT INTO "django_content_type" VALUES (2,'catalog','backupschedule');
INSERT INTO "django_content_type" VALUES (3,'catalog','library');
INSERT INTO "django_content_type" VALUES (4,'catalog','sharing');
INSERT INTO "django_content_type" VALUES (5,'catalog','signinattempt');
INSERT INTO "django_content_type" VALUES (6,'catalog','tallynote');
INSERT INTO "django_content_type" VALUES (7,'catalog','target');
INSERT INTO "django_content_type" VALUES (8,'catalog','user');
INSERT INTO "django_content_type" VALUES (9,'catalog','act');
INSERT INTO "django_content_type" VALUES (10,'catalog','assessment');
INSERT INTO "django_content_type" VALUES (11,'catalog','searchtext');
INSERT INTO "django_content_type" VALUES (12,'catalog','batch');
INSERT INTO "django_content_type" VALUES (13,'catalog','comment');
INSERT INTO "django_content_type" VALUES (14,'catalog','counter');
INSERT INTO "django_content_type" VALUES (15,'catalog','distinctheadings');
INSERT INTO "django_content_type" VALUES (16,'catalog','draft');
INSERT INTO "django_content_type" VALUES (17,'catalog','headingtally');
INSERT INTO "django_content_type" VALUES (18,'catalog','job');
INSERT INTO "django_content_type" VALUES (19,'catalog','printsettings');
INSERT INTO "django_content_type" VALUES (20,'catalog','import');
INSERT INTO "django_content_type" VALUES (21,'catalog','likelypair');
INSERT INTO "django_content_type" VALUES (22,'catalog','localworksheet');
INSERT INTO "django_content_type" VALUES (23,'catalog','numberkey');
INSERT INTO "django_content_type" VALUES (24,'catalog','opening');
INSERT INTO "django_content_type" VALUES (25,'catalog','printedcards');
INSERT INTO "django_content_type" VALUES (26,'catalog','publictext');
INSERT INTO "django_content_type" VALUES (27,'catalog','revision');
INSERT INTO "django_content_type" VALUES (28,'catalog','savedsearch');
INSERT INTO "django_content_type" VALUES (29,'catalog','savedtable');
INSERT INTO "django_content_type" VALUES (30,'catalog','seereference');
INSERT INTO "django_content_type" VALUES (31,'catalog','step');
INSERT INTO "django_content_type" VALUES (32,'catalog','tally');
INSERT INTO "django_content_type" VALUES (33,'catalog','termtally');
INSERT INTO "django_content_type" VALUES (34,'catalog','waiver');
INSERT INTO "django_content_type" VALUES (35,'catalog','fingerprint');
INSERT INTO "django_content_type" VALUES (36,'catalog','searchfacts');
INSERT INTO "django_content_type" VALUES (37,'catalog','basketitem');
INSERT INTO "django_content_type" VALUES (38,'catalog','distinctpair');
INSERT INTO "django_content_type" VALUES (39,'catalog','holding');
INSERT INTO "django_content_type" VALUES (40,'catalog','importnote');
INSERT INTO "django_content_type" VALUES (41,'auth','permission');
INSERT INTO "django_content_type" VALUES (42,'auth','group');
INSERT INTO "django_content_type" VALUES (43,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES (44,'sessions','session');
INSERT INTO "django_content_type" VALUES (45,'django_tasks_database','dbtaskresult');
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES (1,1,'add_entry','Can add entry');
INSERT INTO "auth_permission" VALUES (2,1,'change_entry','Can change entry');
INSERT INTO "auth_permission" VALUES (3,1,'delete_entry','Can delete entry');
INSERT INTO "auth_permission" VALUES (4,1,'view_entry','Can view entry');
INSERT INTO "auth_permission" VALUES (5,2,'add_backupschedule','Can add backup schedule');
INSERT INTO "auth_permission" VALUES (6,2,'change_backupschedule','Can change backup schedule');
INSERT INTO "auth_permission" VALUES (7,2,'delete_backupschedule','Can delete backup schedule');
INSERT INTO "auth_permission" VALUES (8,2,'view_backupschedule','Can view backup schedule');
INSERT INTO "auth_permission" VALUES (9,3,'add_library','Can add library');
INSERT INTO "auth_permission" VALUES (10,3,'change_library','Can change library');
INSERT INTO "auth_permission" VALUES (11,3,'delete_library','Can delete library');
INSERT INTO "auth_permission" VALUES (12,3,'view_library','Can view library');
INSERT INTO "auth_permission" VALUES (13,4,'add_sharing','Can add sharing');
INSERT INTO "auth_permission" VALUES (14,4,'change_sharing','Can change sharing');
INSERT INTO "auth_permission" VALUES (15,4,'delete_sharing','Can delete sharing');
INSERT INTO "auth_permission" VALUES (16,4,'view_sharing','Can view sharing');
INSERT INTO "auth_permission" VALUES (17,5,'add_signinattempt','Can add sign in attempt');
INSERT INTO "auth_permission" VALUES (18,5,'change_signinattempt','Can change sign in attempt');
INSERT INTO "auth_permission" VALUES (19,5,'delete_signinattempt','Can delete sign in attempt');
INSERT INTO "auth_permission" VALUES (20,5,'view_signinattempt','Can view sign in attempt');
INSERT INTO "auth_permission" VALUES (21,6,'add_tallynote','Can add tally note');
INSERT INTO "auth_permission" VALUES (22,6,'change_tallynote','Can change tally note');
INSERT INTO "auth_permission" VALUES (23,6,'delete_tallynote','Can delete tally note');
INSERT INTO "auth_permission" VALUES (24,6,'view_tallynote','Can view tally note');
INSERT INTO "auth_permission" VALUES (25,7,'add_target','Can add catalogue');
INSERT INTO "auth_permission" VALUES (26,7,'change_target','Can change catalogue');
INSERT INTO "auth_permission" VALUES (27,7,'delete_target','Can delete catalogue');
INSERT INTO "auth_permission" VALUES (28,7,'view_target','Can view catalogue');
INSERT INTO "auth_permission" VALUES (29,8,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES (30,8,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES (31,8,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES (32,8,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES (33,9,'add_act','Can add act');
INSERT INTO "auth_permission" VALUES (34,9,'change_act','Can change act');
INSERT INTO "auth_permission" VALUES (35,9,'delete_act','Can delete act');
INSERT INTO "auth_permission" VALUES (36,9,'view_act','Can view act');
INSERT INTO "auth_permission" VALUES (37,10,'add_assessment','Can add assessment');
INSERT INTO "auth_permission" VALUES (38,10,'change_assessment','Can change assessment');
INSERT INTO "auth_permission" VALUES (39,10,'delete_assessment','Can delete assessment');
INSERT INTO "auth_permission" VALUES (40,10,'view_assessment','Can view assessment');
INSERT INTO "auth_permission" VALUES (41,11,'add_searchtext','Can add search text');
INSERT INTO "auth_permission" VALUES (42,11,'change_searchtext','Can change search text');
INSERT INTO "auth_permission" VALUES (43,11,'delete_searchtext','Can delete search text');
INSERT INTO "auth_permission" VALUES (44,11,'view_searchtext','Can view search text');
INSERT INTO "auth_permission" VALUES (45,12,'add_batch','Can add batch');
INSERT INTO "auth_permission" VALUES (46,12,'change_batch','Can change batch');
INSERT INTO "auth_permission" VALUES (47,12,'delete_batch','Can delete batch');
INSERT INTO "auth_permission" VALUES (48,12,'view_batch','Can view batch');
INSERT INTO "auth_permission" VALUES (49,13,'add_comment','Can add comment');
INSERT INTO "auth_permission" VALUES (50,13,'change_comment','Can change comment');
INSERT INTO "auth_permission" VALUES (51,13,'delete_comment','Can delete comment');
INSERT INTO "auth_permission" VALUES (52,13,'view_comment','Can view comment');
INSERT INTO "auth_permission" VALUES (53,14,'add_counter','Can add counter');
INSERT INTO "auth_permission" VALUES (54,14,'change_counter','Can change counter');
INSERT INTO "auth_permission" VALUES (55,14,'delete_counter','Can delete counter');
INSERT INTO "auth_permission" VALUES (56,14,'view_counter','Can view counter');
INSERT INTO "auth_permission" VALUES (57,15,'add_distinctheadings','Can add distinct headings');
INSERT INTO "auth_permission" VALUES (58,15,'change_distinctheadings','Can change distinct headings');
INSERT INTO "auth_permission" VALUES (59,15,'delete_distinctheadings','Can delete distinct headings');
INSERT INTO "auth_permission" VALUES (60,15,'view_distinctheadings','Can view distinct headings');
INSERT INTO "auth_permission" VALUES (61,16,'add_draft','Can add draft');
INSERT INTO "auth_permission" VALUES (62,16,'change_draft','Can change draft');
INSERT INTO "auth_permission" VALUES (63,16,'delete_draft','Can delete draft');
INSERT INTO "auth_permission" VALUES (64,16,'view_draft','Can view draft');
INSERT INTO "auth_permission" VALUES (65,17,'add_headingtally','Can add heading tally');
INSERT INTO "auth_permission" VALUES (66,17,'change_headingtally','Can change heading tally');
INSERT INTO "auth_permission" VALUES (67,17,'delete_headingtally','Can delete heading tally');
INSERT INTO "auth_permission" VALUES (68,17,'view_headingtally','Can view heading tally');
INSERT INTO "auth_permission" VALUES (69,18,'add_job','Can add job');
INSERT INTO "auth_permission" VALUES (70,18,'change_job','Can change job');
INSERT INTO "auth_permission" VALUES (71,18,'delete_job','Can delete job');
INSERT INTO "auth_permission" VALUES (72,18,'view_job','Can view job');
INSERT INTO "auth_permission" VALUES (73,19,'add_printsettings','Can add print settings');
INSERT INTO "auth_permission" VALUES (74,19,'change_printsettings','Can change print settings');
INSERT INTO "auth_permission" VALUES (75,19,'delete_printsettings','Can delete print settings');
INSERT INTO "auth_permission" VALUES (76,19,'view_printsettings','Can view print settings');
INSERT INTO "auth_permission" VALUES (77,20,'add_import','Can add import');
INSERT INTO "auth_permission" VALUES (78,20,'change_import','Can change import');
INSERT INTO "auth_permission" VALUES (79,20,'delete_import','Can delete import');
INSERT INTO "auth_permission" VALUES (80,20,'view_import','Can view import');
INSERT INTO "auth_permission" VALUES (81,21,'add_likelypair','Can add likely pair');
INSERT INTO "auth_permission" VALUES (82,21,'change_likelypair','Can change likely pair');
INSERT INTO "auth_permission" VALUES (83,21,'delete_likelypair','Can delete likely pair');
INSERT INTO "auth_permission" VALUES (84,21,'view_likelypair','Can view likely pair');
INSERT INTO "auth_permission" VALUES (85,22,'add_localworksheet','Can add local worksheet');
INSERT INTO "auth_permission" VALUES (86,22,'change_localworksheet','Can change local worksheet');
INSERT INTO "auth_permission" VALUES (87,22,'delete_localworksheet','Can delete local worksheet');
INSERT INTO "auth_permission" VALUES (88,22,'view_localworksheet','Can view local worksheet');
INSERT INTO "auth_permission" VALUES (89,23,'add_numberkey','Can add number key');
INSERT INTO "auth_permission" VALUES (90,23,'change_numberkey','Can change number key');
INSERT INTO "auth_permission" VALUES (91,23,'delete_numberkey','Can delete number key');
INSERT INTO "auth_permission" VALUES (92,23,'view_numberkey','Can view number key');
INSERT INTO "auth_permission" VALUES (93,24,'add_opening','Can add opening');
INSERT INTO "auth_permission" VALUES (94,24,'change_opening','Can change opening');
INSERT INTO "auth_permission" VALUES (95,24,'delete_opening','Can delete opening');
INSERT INTO "auth_permission" VALUES (96,24,'view_opening','Can view opening');
INSERT INTO "auth_permission" VALUES (97,25,'add_printedcards','Can add printed cards');
INSERT INTO "auth_permission" VALUES (98,25,'change_printedcards','Can change printed cards');
INSERT INTO "auth_permission" VALUES (99,25,'delete_printedcards','Can delete printed cards');
INSERT INTO "auth_permission" VALUES (100,25,'view_printedcards','Can view printed cards');
INSERT INTO "auth_permission" VALUES (101,26,'add_publictext','Can add public text');
INSERT INTO "auth_permission" VALUES (102,26,'change_publictext','Can change public text');
INSERT INTO "auth_permission" VALUES (103,26,'delete_publictext','Can delete public text');
INSERT INTO "auth_permission" VALUES (104,26,'view_publictext','Can view public text');
INSERT INTO "auth_permission" VALUES (105,27,'add_revision','Can add revision');
INSERT INTO "auth_permission" VALUES (106,27,'change_revision','Can change revision');
INSERT INTO "auth_permission" VALUES (107,27,'delete_revision','Can delete revision');
INSERT INTO "auth_permission" VALUES (108,27,'view_revision','Can view revision');
INSERT INTO "auth_permission" VALUES (109,28,'add_savedsearch','Can add saved search');
INSERT INTO "auth_permission" VALUES (110,28,'change_savedsearch','Can change saved search');
INSERT INTO "auth_permission" VALUES (111,28,'delete_savedsearch','Can delete saved search');
INSERT INTO "auth_permission" VALUES (112,28,'view_savedsearch','Can view saved search');
INSERT INTO "auth_permission" VALUES (113,29,'add_savedtable','Can add saved table');
INSERT INTO "auth_permission" VALUES (114,29,'change_savedtable','Can change saved table');
INSERT INTO "auth_permission" VALUES (115,29,'delete_savedtable','Can delete saved table');
INSERT INTO "auth_permission" VALUES (116,29,'view_savedtable','Can view saved table');
INSERT INTO "auth_permission" VALUES (117,30,'add_seereference','Can add see reference');
INSERT INTO "auth_permission" VALUES (118,30,'change_seereference','Can change see reference');
INSERT INTO "auth_permission" VALUES (119,30,'delete_seereference','Can delete see reference');
INSERT INTO "auth_permission" VALUES (120,30,'view_seereference','Can view see reference');
INSERT INTO "auth_permission" VALUES (121,31,'add_step','Can add step');
INSERT INTO "auth_permission" VALUES (122,31,'change_step','Can change step');
INSERT INTO "auth_permission" VALUES (123,31,'delete_step','Can delete step');
INSERT INTO "auth_permission" VALUES (124,31,'view_step','Can view step');
INSERT INTO "auth_permission" VALUES (125,32,'add_tally','Can add tally');
INSERT INTO "auth_permission" VALUES (126,32,'change_tally','Can change tally');
INSERT INTO "auth_permission" VALUES (127,32,'delete_tally','Can delete tally');
INSERT INTO "auth_permission" VALUES (128,32,'view_tally','Can view tally');
INSERT INTO "auth_permission" VALUES (129,33,'add_termtally','Can add term tally');
INSERT INTO "auth_permission" VALUES (130,33,'change_termtally','Can change term tally');
INSERT INTO "auth_permission" VALUES (131,33,'delete_termtally','Can delete term tally');
INSERT INTO "auth_permission" VALUES (132,33,'view_termtally','Can view term tally');
INSERT INTO "auth_permission" VALUES (133,34,'add_waiver','Can add waiver');
INSERT INTO "auth_permission" VALUES (134,34,'change_waiver','Can change waiver');
INSERT INTO "auth_permission" VALUES (135,34,'delete_waiver','Can delete waiver');
INSERT INTO "auth_permission" VALUES (136,34,'view_waiver','Can view waiver');
INSERT INTO "auth_permission" VALUES (137,35,'add_fingerprint','Can add fingerprint');
INSERT INTO "auth_permission" VALUES (138,35,'change_fingerprint','Can change fingerprint');
INSERT INTO "auth_permission" VALUES (139,35,'delete_fingerprint','Can delete fingerprint');
INSERT INTO "auth_permission" VALUES (140,35,'view_fingerprint','Can view fingerprint');
INSERT INTO "auth_permission" VALUES (141,36,'add_searchfacts','Can add search facts');
INSERT INTO "auth_permission" VALUES (142,36,'change_searchfacts','Can change search facts');
INSERT INTO "auth_permission" VALUES (143,36,'delete_searchfacts','Can delete search facts');
INSERT INTO "auth_permission" VALUES (144,36,'view_searchfacts','Can view search facts');
INSERT INTO "auth_permission" VALUES (145,37,'add_basketitem','Can add basket item');
INSERT INTO "auth_permission" VALUES (146,37,'change_basketitem','Can change basket item');
INSERT INTO "auth_permission" VALUES (147,37,'delete_basketitem','Can delete basket item');
INSERT INTO "auth_permission" VALUES (148,37,'view_basketitem','Can view basket item');
INSERT INTO "auth_permission" VALUES (149,38,'add_distinctpair','Can add distinct pair');
INSERT INTO "auth_permission" VALUES (150,38,'change_distinctpair','Can change distinct pair');
INSERT INTO "auth_permission" VALUES (151,38,'delete_distinctpair','Can delete distinct pair');
INSERT INTO "auth_permission" VALUES (152,38,'view_distinctpair','Can view distinct pair');
INSERT INTO "auth_permission" VALUES (153,39,'add_holding','Can add holding');
INSERT INTO "auth_permission" VALUES (154,39,'change_holding','Can change holding');
INSERT INTO "auth_permission" VALUES (155,39,'delete_holding','Can delete holding');
INSERT INTO "auth_permission" VALUES (156,39,'view_holding','Can view holding');
INSERT INTO "auth_permission" VALUES (157,40,'add_importnote','Can add import note');
INSERT INTO "auth_permission" VALUES (158,40,'change_importnote','Can change import note');
INSERT INTO "auth_permission" VALUES (159,40,'delete_importnote','Can delete import note');
INSERT INTO "auth_permission" VALUES (160,40,'view_importnote','Can view import note');
INSERT INTO "auth_permission" VALUES (161,41,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES (162,41,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES (163,41,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES (164,41,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES (165,42,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES (166,42,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES (167,42,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES (168,42,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES (169,43,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES (170,43,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES (171,43,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES (172,43,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES (173,44,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES (174,44,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES (175,44,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES (176,44,'view_session','Can view session');
INSERT INTO "auth_permission" VALUES (177,45,'add_dbtaskresult','Can add Task Result');
INSERT INTO "auth_permission" VALUES (178,45,'change_dbtaskresult','Can change Task Result');
INSERT INTO "auth_permission" VALUES (179,45,'delete_dbtaskresult','Can delete Task Result');
INSERT INTO "auth_permission" VALUES (180,45,'view_dbtaskresult','Can view Task Result');
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
CREATE TABLE "catalog_backupschedule" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "days" smallint unsigned NOT NULL CHECK ("days" >= 0), "hour" smallint unsigned NOT NULL CHECK ("hour" >= 0), "keep" smallint unsigned NOT NULL CHECK ("keep" >= 0), "started_at" datetime NOT NULL);
CREATE TABLE "catalog_library" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(200) NOT NULL, "code" varchar(30) NOT NULL UNIQUE, "manual" varchar(40) NOT NULL, "reviews" bool NOT NULL, "severities" text NOT NULL CHECK ((JSON_VALID("severities") OR "severities" IS NULL)));
INSERT INTO "catalog_library" VALUES (1,'Biblioteca de muestra','BC','marc21',1,'{}');
INSERT INTO "catalog_library" VALUES (2,'Escuela de muestra','15-9','bibes',0,'{}');
CREATE TABLE "catalog_sharing" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "enabled" bool NOT NULL, "name" varchar(200) NOT NULL, "email" varchar(254) NOT NULL, "namespace" varchar(200) NOT NULL);
CREATE TABLE "catalog_signinattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "username" varchar(150) NOT NULL, "address" varchar(64) NOT NULL, "created_at" datetime NOT NULL);
CREATE TABLE "catalog_tallynote" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" bigint NOT NULL, "counted" text NOT NULL, "gained" bool NOT NULL);
CREATE TABLE "catalog_target" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL UNIQUE, "protocol" varchar(5) NOT NULL, "address" varchar(300) NOT NULL, "enabled" bool NOT NULL, "seconds" smallint unsigned NOT NULL CHECK ("seconds" >= 0), "isbn_index" varchar(40) NOT NULL, "title_index" varchar(40) NOT NULL, "author_index" varchar(40) NOT NULL, "schema" varchar(100) NOT NULL, "encoding" varchar(10) NOT NULL, "username" varchar(100) NOT NULL, "password" varchar(100) NOT NULL);
CREATE TABLE "catalog_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "first_name" varchar(150) NOT NULL, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "role" varchar(12) NOT NULL, "initials" varchar(8) NOT NULL, "last_library_id" bigint NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_user" VALUES (1,'md5$salDeMuestra0123456789$80ba5a4d141f2eb42b0e5d4eb6df293e',NULL,0,'admin','','','',0,1,'2026-12-20 19:28:29.028809','admin','',1);
INSERT INTO "catalog_user" VALUES (2,'md5$salDeMuestra0123456789$80ba5a4d141f2eb42b0e5d4eb6df293e',NULL,0,'catalogadora','','','',0,1,'2026-12-20 19:28:29.028867','cataloguer','',1);
INSERT INTO "catalog_user" VALUES (3,'md5$salDeMuestra0123456789$80ba5a4d141f2eb42b0e5d4eb6df293e',NULL,0,'supervisora','','','',0,1,'2026-12-20 19:28:29.028893','supervisor','',1);
CREATE TABLE "catalog_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_user_libraries" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "library_id" bigint NOT NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_user_libraries" VALUES (1,1,1);
INSERT INTO "catalog_user_libraries" VALUES (2,2,1);
INSERT INTO "catalog_user_libraries" VALUES (3,2,2);
INSERT INTO "catalog_user_libraries" VALUES (4,3,1);
INSERT INTO "catalog_user_libraries" VALUES (5,3,2);
CREATE TABLE "catalog_act" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "text" text NOT NULL, "created_at" datetime NOT NULL, "actor_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_act" VALUES (1,'Puso en marcha la instalación, con la biblioteca Biblioteca de muestra','2026-12-20 19:28:29.036663',1);
INSERT INTO "catalog_act" VALUES (2,'Creó la biblioteca Escuela de muestra (15-9), bibes, sin revisión','2026-12-20 19:28:29.041459',1);
INSERT INTO "catalog_act" VALUES (3,'Creó la cuenta catalogadora: Catalogador, BC, 15-9','2026-12-20 19:28:29.047114',1);
INSERT INTO "catalog_act" VALUES (4,'Creó la cuenta supervisora: Supervisor, BC, 15-9','2026-12-20 19:28:29.051123',1);
INSERT INTO "catalog_act" VALUES (5,'Agregó la hoja «Donaciones».','2026-12-20 19:28:29.440876',3);
INSERT INTO "catalog_act" VALUES (6,'Fijó en 500 el siguiente número de 863.','2026-12-20 19:28:29.523131',3);
CREATE TABLE "catalog_assessment" ("library_id" bigint NOT NULL, "cataloguer_id" bigint NOT NULL, "manual_id" varchar(40) NOT NULL, "worksheet_id" varchar(80) NOT NULL, "edition" varchar(12) NOT NULL, "entry_id" bigint NOT NULL PRIMARY KEY, "month" varchar(7) NOT NULL, "findings" text NOT NULL, "tags" text NOT NULL);
INSERT INTO "catalog_assessment" VALUES (1,2,'marc21','book','e0e738b480d8',2,'2026-12','',' LDR 001 005 008 040 082 100 245 250 264 300 336 337 338 500 650 952 ');
INSERT INTO "catalog_assessment" VALUES (1,2,'marc21','book','e0e738b480d8',3,'2026-12','',' LDR 001 005 008 040 082 100 245 264 300 336 337 338 500 520 650 952 ');
INSERT INTO "catalog_assessment" VALUES (1,2,'marc21','book','e0e738b480d8',1,'2026-12','',' LDR 001 005 008 040 082 100 245 264 300 336 337 338 500 650 952 ');
INSERT INTO "catalog_assessment" VALUES (1,2,'marc21','local-donaciones','e0e738b480d8',5,'2026-12','',' LDR 001 005 008 040 082 100 245 264 300 336 337 338 650 ');
INSERT INTO "catalog_assessment" VALUES (2,2,'bibes','bibes','e0e738b480d8',6,'2026-12','|missing-field:0:error:2=1',' 1 3 15 18 20 38 39 43 80 97 ');
CREATE TABLE "catalog_searchtext" ("entry_id" integer NOT NULL PRIMARY KEY, "text" text NOT NULL, "counted" text NOT NULL);
INSERT INTO "catalog_searchtext" VALUES (1,'
 i1 z
 hcbc26ed74577a5d2 h4a8b85a2a8550ad1 hbc68f01ec79cc723 hc7e281bb83571903 z
 dcuentos dselva dquiroga·horacio deditorial·del·sauce dcuentos·uruguayos danimales dcuentos·de·la·selva d00001 z
 lspa z
 wcuentos·de·la·selva w863·qui z
 k863 kqui z
 x1 z
 k863 kqui z
 aquiroga ahoracio a1878 a1937 aautor z
 tcuentos tde tla tselva ahoracio aquiroga z
 nbuenos naires peditorial pdel psauce n1985 z
 n128 npaginas nilustraciones n20 ncm z
 nregistro nde nmuestra nla nedicion nes nficticia z
 scuentos suruguayos z
 sanimales scuentos z f1985 r1','cuentos	CUENTOS
selva	SELVA
quiroga horacio	QUIROGA, HORACIO
editorial del sauce	EDITORIAL DEL SAUCE
cuentos uruguayos	CUENTOS URUGUAYOS
animales	ANIMALES
cuentos de la selva	CUENTOS DE LA SELVA
00001	00001name	quiroga horacio	Quiroga, Horacio
publisher	editorial del sauce	Editorial del Sauce
subject	cuentos uruguayos	Cuentos uruguayos
subject	animales	Animales');
INSERT INTO "catalog_searchtext" VALUES (2,'
 i2 z
 h6699e13bffb4eff8 hacb91b4728f51c5d h9bc8484b7bd1d2a3 z
 daves dnido dmatto·de·turner·clorinda dediciones·del·altiplano dnovela·peruana daves·sin·nido d00002 z
 lspa z
 waves·sin·nido w863·mat z
 k863 kmat z
 x2 z
 k863 kmat z
 amatto ade aturner aclorinda a1852 a1909 aautor z
 taves tsin tnido tnovela tperuana aclorinda amatto ade aturner z
 nsegunda nedicion z
 ncusco pediciones pdel paltiplano n2004 z
 n214 npaginas n21 ncm z
 nregistro nde nmuestra nla nedicion nes nficticia z
 snovela speruana z f2004 r2','aves	AVES
nido	NIDO
matto de turner clorinda	MATTO DE TURNER, CLORINDA
ediciones del altiplano	EDICIONES DEL ALTIPLANO
novela peruana	NOVELA PERUANA
aves sin nido	AVES SIN NIDO
00002	00002name	matto de turner clorinda	Matto de Turner, Clorinda
publisher	ediciones del altiplano	Ediciones del Altiplano
subject	novela peruana	Novela peruana');
INSERT INTO "catalog_searchtext" VALUES (3,'
 i3 z
 hacd1ceaea29dedb3 hbea47446a836fe5c ha894613ab1a8af7d h80d63717710887cc z
 dvoragine drivera·jose·eustasio deditorial·piedemonte dnovela·colombiana dcaucho dla·voragine d00003 z
 lspa z
 wla·voragine wvoragine w863·riv z
 k863 kriv z
 x3 z
 k863 kriv z
 arivera ajose aeustasio a1888 a1928 aautor z
 tla tvoragine ajose aeustasio arivera z
 nbogota peditorial ppiedemonte n1998 z
 n302 npaginas nmapas n22 ncm z
 nregistro nde nmuestra nla nedicion nes nficticia z
 nun npoeta nhuye nde nla nciudad ny ndescubre nen nla nselva nla nesclavitud nde nlos ncaucheros z
 snovela scolombiana z
 scaucho scolombia snovela z f1998 r3','voragine	VORAGINE
rivera jose eustasio	RIVERA, JOSÉ EUSTASIO
editorial piedemonte	EDITORIAL PIEDEMONTE
novela colombiana	NOVELA COLOMBIANA
caucho	CAUCHO
la voragine	LA VORÁGINE
00003	00003name	rivera jose eustasio	Rivera, José Eustasio
publisher	editorial piedemonte	Editorial Piedemonte
subject	novela colombiana	Novela colombiana
subject	caucho	Caucho');
INSERT INTO "catalog_searchtext" VALUES (5,'
 hcbc26ed74577a5d2 h6f7bdb7be325112a hbc68f01ec79cc723 z
 danaconda dquiroga·horacio dlosada dcuentos·uruguayos z
 lspa z
 wanaconda w863·qui z
 k863 kqui z
 x5 z
 k863 kqui z
 aquiroga ahoracio z
 tanaconda ahoracio aquiroga z
 nbuenos naires plosada n1985 z
 n126 npaginas n20 ncm z
 scuentos suruguayos z f1985 r5','anaconda	ANACONDA
quiroga horacio	QUIROGA, HORACIO
losada	LOSADA
cuentos uruguayos	CUENTOS URUGUAYOSname	quiroga horacio	Quiroga, Horacio
publisher	losada	Losada
subject	cuentos uruguayos	Cuentos uruguayos');
INSERT INTO "catalog_searchtext" VALUES (6,'
 hc7c605e272b40ade h6f7bdb7be325112a h60e11caa59a3a04d z
 dhernandez·jose dmartin·fierro dmartin dfierro dlosada dpoesia·gauchesca z
 lspa z
 wmartin·fierro w861·her z
 k861 kher z
 ahernandez ajose z
 tmartin tfierro ajose ahernandez z
 nbuenos naires plosada n1985 z
 n126 npaginas n20 ncm z
 spoesia sgauchesca z
 xcat z
 x861 xlher z f1985 r6','hernandez jose	HERNÁNDEZ, JOSÉ
martin fierro	MARTÍN FIERRO
martin	MARTÍN
fierro	FIERRO
losada	LOSADA
poesia gauchesca	POESÍA GAUCHESCAname	hernandez jose	Hernández, José
publisher	losada	Losada
subject	poesia gauchesca	POESÍA GAUCHESCA');
CREATE TABLE "catalog_batch" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(20) NOT NULL, "description" text NOT NULL, "created_at" datetime NOT NULL, "undone_at" datetime NULL, "author_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_comment" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "tag" text NOT NULL, "occurrence" integer unsigned NOT NULL CHECK ("occurrence" >= 0), "field" text NULL CHECK ((JSON_VALID("field") OR "field" IS NULL)), "text" text NOT NULL, "created_at" datetime NOT NULL, "resolved_at" datetime NULL, "author_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_comment" VALUES (1,'245',0,'["245", "10", [["a", "Cuentos de la selva /"], ["c", "Horacio Quiroga."]]]','Falta la mención del ilustrador.','2026-12-20 19:28:29.406831',NULL,3,1);
CREATE TABLE "catalog_counter" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "scope" varchar(40) NOT NULL, "prefix" varchar(80) NOT NULL, "last" bigint NOT NULL, CONSTRAINT "one_counter_a_series" UNIQUE ("scope", "prefix"));
INSERT INTO "catalog_counter" VALUES (1,'','',6);
INSERT INTO "catalog_counter" VALUES (2,'unsaac','863',499);
CREATE TABLE "catalog_distinctheadings" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "first" text NOT NULL, "second" text NOT NULL, CONSTRAINT "one_verdict_a_pair" UNIQUE ("kind", "first", "second"));
CREATE TABLE "catalog_draft" ("token" char(32) NOT NULL PRIMARY KEY, "title" text NOT NULL, "form_data" text NOT NULL, "sequence" bigint NOT NULL, "pending" bool NOT NULL, "saved_fields" text NULL CHECK ((JSON_VALID("saved_fields") OR "saved_fields" IS NULL)), "updated_at" datetime NOT NULL, "entry_id" bigint NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_draft" VALUES ('c90c45c1a41c46e1bc8092ced9b99b6c','Facundo','token=c90c45c1-a41c-46e1-bc80-92ced9b99b6c&sequence=0&manual=marc21&worksheet=book&library=1&assists=country+dates+illustrations+language+name-type+nonfiling+punctuation+rda-codes+rda-sources+responsibility+title-entry&mode=text&text=LDR+00000nam%23a2200000%23i%234500%0A245+00+%24aFacundo&reopen_as_form=1',0,1,NULL,'2026-12-20 19:28:29.511510',NULL,2);
CREATE TABLE "catalog_headingtally" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" text NOT NULL, "text" text NOT NULL, "records" integer NOT NULL, "kind" varchar(10) NOT NULL);
INSERT INTO "catalog_headingtally" VALUES (1,'quiroga horacio','Quiroga, Horacio',1,'name');
INSERT INTO "catalog_headingtally" VALUES (2,'editorial del sauce','Editorial del Sauce',1,'publisher');
INSERT INTO "catalog_headingtally" VALUES (3,'animales','Animales',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (4,'cuentos uruguayos','Cuentos uruguayos',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (5,'matto de turner clorinda','Matto de Turner, Clorinda',1,'name');
INSERT INTO "catalog_headingtally" VALUES (6,'ediciones del altiplano','Ediciones del Altiplano',1,'publisher');
INSERT INTO "catalog_headingtally" VALUES (7,'novela peruana','Novela peruana',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (8,'rivera jose eustasio','Rivera, José Eustasio',1,'name');
INSERT INTO "catalog_headingtally" VALUES (9,'editorial piedemonte','Editorial Piedemonte',1,'publisher');
INSERT INTO "catalog_headingtally" VALUES (10,'caucho','Caucho',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (11,'novela colombiana','Novela colombiana',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (14,'quiroga horacio','Quiroga, Horacio',1,'name');
INSERT INTO "catalog_headingtally" VALUES (15,'losada','Losada',1,'publisher');
INSERT INTO "catalog_headingtally" VALUES (16,'cuentos uruguayos','Cuentos uruguayos',1,'subject');
INSERT INTO "catalog_headingtally" VALUES (17,'hernandez jose','Hernández, José',1,'name');
INSERT INTO "catalog_headingtally" VALUES (18,'losada','Losada',1,'publisher');
INSERT INTO "catalog_headingtally" VALUES (19,'poesia gauchesca','POESÍA GAUCHESCA',1,'subject');
CREATE TABLE "catalog_job" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" text NOT NULL, "function" varchar(200) NOT NULL, "arguments" text NOT NULL CHECK ((JSON_VALID("arguments") OR "arguments" IS NULL)), "language" varchar(10) NOT NULL, "state" varchar(10) NOT NULL, "attempt" integer unsigned NOT NULL CHECK ("attempt" >= 0), "done" bigint NOT NULL, "total" bigint NOT NULL, "checkpoint" text NOT NULL CHECK ((JSON_VALID("checkpoint") OR "checkpoint" IS NULL)), "message" text NOT NULL, "file_name" varchar(200) NOT NULL, "next_url" text NOT NULL, "created_at" datetime NOT NULL, "alive_at" datetime NOT NULL, "owner_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_printsettings" ("library_id" bigint NOT NULL PRIMARY KEY REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED, "paper" varchar(10) NOT NULL, "card_width" real NOT NULL, "card_height" real NOT NULL, "top_margin" real NOT NULL, "side_margin" real NOT NULL, "type_size" real NOT NULL, "corner" varchar(5) NOT NULL, "card_shift_right" real NOT NULL, "card_shift_down" real NOT NULL, "label_sheet" varchar(10) NOT NULL, "label_type_size" real NOT NULL, "label_shift_right" real NOT NULL, "label_shift_down" real NOT NULL, "own_paper_width" real NOT NULL, "own_paper_height" real NOT NULL, "own_columns" integer NOT NULL, "own_rows" integer NOT NULL, "own_width" real NOT NULL, "own_height" real NOT NULL, "own_left" real NOT NULL, "own_top" real NOT NULL, "own_column_gap" real NOT NULL, "own_row_gap" real NOT NULL);
CREATE TABLE "catalog_import" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(200) NOT NULL, "created_at" datetime NOT NULL, "finished_at" datetime NULL, "fingerprint" varchar(64) NOT NULL, "manual_id" varchar(40) NOT NULL, "worksheet_id" varchar(80) NOT NULL, "encoding" varchar(40) NOT NULL, "table" text NULL CHECK ((JSON_VALID("table") OR "table" IS NULL)), "status" varchar(10) NOT NULL, "on_duplicate" varchar(10) NOT NULL, "shift" bigint NULL, "read" bigint NOT NULL, "stored" bigint NOT NULL, "skipped" bigint NOT NULL, "rejected" bigint NOT NULL, "duplicates" bigint NOT NULL, "replaced" bigint NOT NULL, "copied" bigint NOT NULL, "with_errors" bigint NOT NULL, "author_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "batch_id" bigint NULL UNIQUE REFERENCES "catalog_batch" ("id") DEFERRABLE INITIALLY DEFERRED, "job_id" bigint NULL REFERENCES "catalog_job" ("id") DEFERRABLE INITIALLY DEFERRED, "library_id" bigint NOT NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_entry" ("manual_id" varchar(40) NOT NULL, "worksheet_id" varchar(80) NOT NULL, "fields" text NOT NULL CHECK ((JSON_VALID("fields") OR "fields" IS NULL)), "number" bigint NOT NULL PRIMARY KEY, "status" varchar(10) NOT NULL, "version" integer unsigned NOT NULL CHECK ("version" >= 0), "approved_version" integer unsigned NULL CHECK ("approved_version" >= 0), "assists" text NOT NULL CHECK ((JSON_VALID("assists") OR "assists" IS NULL)), "created_at" datetime NOT NULL, "updated_at" datetime NOT NULL, "deleted_at" datetime NULL, "title" text NOT NULL, "author" text NOT NULL, "publication" text NOT NULL, "year" varchar(4) NOT NULL, "call_number" text NOT NULL, "errors" integer unsigned NOT NULL CHECK ("errors" >= 0), "warnings" integer unsigned NOT NULL CHECK ("warnings" >= 0), "created_by_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "library_id" bigint NOT NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_entry" VALUES ('marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "1"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s1985    ag a   j      000 j spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "QUI"], ["2", "23"]]], ["100", "1 ", [["a", "Quiroga, Horacio,"], ["d", "1878-1937,"], ["e", "autor."]]], ["245", "10", [["a", "Cuentos de la selva /"], ["c", "Horacio Quiroga."]]], ["264", " 1", [["a", "Buenos Aires :"], ["b", "Editorial del Sauce,"], ["c", "1985."]]], ["300", "  ", [["a", "128 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "20 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["650", " 4", [["a", "Cuentos uruguayos."]]], ["650", " 4", [["a", "Animales"], ["v", "Cuentos."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 QUI"], ["p", "00001"]]]]',1,'returned',2,NULL,'["name-type", "responsibility", "dates", "country", "language", "illustrations", "title-entry", "nonfiling", "rda-codes", "rda-sources", "punctuation"]','2026-12-20 19:28:29.157844','2026-12-20 19:28:29.412669',NULL,'Cuentos de la selva','Quiroga, Horacio, 1878-1937','Buenos Aires : Editorial del Sauce, 1985','1985','863 QUI',0,0,2,1);
INSERT INTO "catalog_entry" VALUES ('marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "2"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s2004    pe            000 1 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "MAT"], ["2", "23"]]], ["100", "1 ", [["a", "Matto de Turner, Clorinda,"], ["d", "1852-1909,"], ["e", "autor."]]], ["245", "10", [["a", "Aves sin nido :"], ["b", "novela peruana /"], ["c", "Clorinda Matto de Turner."]]], ["250", "  ", [["a", "Segunda edici\u00f3n."]]], ["264", " 1", [["a", "Cusco :"], ["b", "Ediciones del Altiplano,"], ["c", "2004."]]], ["300", "  ", [["a", "214 p\u00e1ginas ;"], ["c", "21 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["650", " 4", [["a", "Novela peruana."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 MAT"], ["p", "00002"]]]]',2,'submitted',1,NULL,'["name-type", "responsibility", "dates", "country", "language", "illustrations", "title-entry", "nonfiling", "rda-codes", "rda-sources", "punctuation"]','2026-12-20 19:28:29.333415','2026-12-20 19:28:29.396774',NULL,'Aves sin nido','Matto de Turner, Clorinda, 1852-1909','Cusco : Ediciones del Altiplano, 2004','2004','863 MAT',0,0,2,1);
INSERT INTO "catalog_entry" VALUES ('marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "3"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s1998    ck b          000 1 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "RIV"], ["2", "23"]]], ["100", "1 ", [["a", "Rivera, Jos\u00e9 Eustasio,"], ["d", "1888-1928,"], ["e", "autor."]]], ["245", "13", [["a", "La vor\u00e1gine /"], ["c", "Jos\u00e9 Eustasio Rivera."]]], ["264", " 1", [["a", "Bogot\u00e1 :"], ["b", "Editorial Piedemonte,"], ["c", "1998."]]], ["300", "  ", [["a", "302 p\u00e1ginas :"], ["b", "mapas ;"], ["c", "22 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["520", "  ", [["a", "Un poeta huye de la ciudad y descubre en la selva la esclavitud de los caucheros."]]], ["650", " 4", [["a", "Novela colombiana."]]], ["650", " 4", [["a", "Caucho"], ["z", "Colombia"], ["v", "Novela."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 RIV"], ["p", "00003"]]]]',3,'approved',1,1,'["name-type", "responsibility", "dates", "country", "language", "illustrations", "title-entry", "nonfiling", "rda-codes", "rda-sources", "punctuation"]','2026-12-20 19:28:29.349165','2026-12-20 19:28:29.420234',NULL,'La vorágine','Rivera, José Eustasio, 1888-1928','Bogotá : Editorial Piedemonte, 1998','1998','863 RIV',0,0,2,1);
INSERT INTO "catalog_entry" VALUES ('marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "4"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s2011    cl a     b    001 0 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "551.48"], ["b", "AGU"], ["2", "23"]]], ["245", "03", [["a", "El agua en los Andes :"], ["b", "gu\u00eda para el aula."]]], ["264", " 1", [["a", "Santiago de Chile :"], ["b", "Taller Cordillera,"], ["c", "2011."]]], ["300", "  ", [["a", "88 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "27 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la obra es ficticia."]]], ["504", "  ", [["a", "Incluye bibliograf\u00eda e \u00edndice."]]], ["650", " 4", [["a", "Recursos h\u00eddricos"], ["x", "Ense\u00f1anza."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "551.48 AGU"], ["p", "00004"]]]]',4,'draft',2,NULL,'["name-type", "responsibility", "dates", "country", "language", "illustrations", "title-entry", "nonfiling", "rda-codes", "rda-sources", "punctuation"]','2026-12-20 19:28:29.363736','2026-12-20 19:28:29.425466','2026-12-20 19:28:29.425374','El agua en los Andes','','Santiago de Chile : Taller Cordillera, 2011','2011','551.48 AGU',0,0,2,1);
INSERT INTO "catalog_entry" VALUES ('marc21','local-donaciones','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "5"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "210520s1985    ag            000 0 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "QUI"], ["2", "23"]]], ["100", "1 ", [["a", "Quiroga, Horacio."]]], ["245", "10", [["a", "Anaconda /"], ["c", "Horacio Quiroga."]]], ["264", " 1", [["a", "Buenos Aires :"], ["b", "Losada,"], ["c", "1985."]]], ["300", "  ", [["a", "126 p\u00e1ginas ;"], ["c", "20 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["650", " 4", [["a", "Cuentos uruguayos."]]]]',5,'draft',1,NULL,'[]','2026-12-20 19:28:29.445582','2026-12-20 19:28:29.445813',NULL,'Anaconda','Quiroga, Horacio','Buenos Aires : Losada, 1985','1985','863 QUI',0,0,2,1);
INSERT INTO "catalog_entry" VALUES ('bibes','','[["1", "", [["", "BC"], ["n", "cat"]]], ["3", "", [["", "861"], ["l", "HER"]]], ["15", "", [["", "Hern\u00e1ndez, Jos\u00e9"]]], ["18", "", [["", "Mart\u00edn Fierro"], ["r", "Jos\u00e9 Hern\u00e1ndez"]]], ["20", "", [["", "126 p\u00e1ginas ; 20 cm"]]], ["38", "", [["", "Losada"]]], ["39", "", [["", "Buenos Aires"]]], ["43", "", [["", "1985"]]], ["80", "", [["", "POES\u00cdA GAUCHESCA"]]], ["97", "", [["", "20210520"]]]]',6,'approved',1,1,'[]','2026-12-20 19:28:29.479147','2026-12-20 19:28:29.484650',NULL,'Martín Fierro','Hernández, José','Buenos Aires : Losada, 1985','1985','861 HER',1,0,2,2);
CREATE TABLE "catalog_localworksheet" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "manual_id" varchar(40) NOT NULL, "key" varchar(80) NOT NULL, "base" varchar(80) NOT NULL, "definition" text NOT NULL CHECK ((JSON_VALID("definition") OR "definition" IS NULL)), "retired" bool NOT NULL, "updated_at" datetime NOT NULL, CONSTRAINT "one_worksheet_a_key" UNIQUE ("manual_id", "key"));
INSERT INTO "catalog_localworksheet" VALUES (1,'marc21','local-donaciones','book','{"name": "Donaciones", "about": "", "parts": [{"name": ["Autor\u00eda y t\u00edtulo", "Authorship and title"], "lines": [["100", "1 ", [["a", ""], ["d", ""], ["e", ""]]], ["245", "00", [["a", ""], ["b", ""], ["c", ""]]], ["700", "1 ", [["a", ""], ["d", ""], ["e", ""]]], ["710", "2 ", [["a", ""], ["b", ""], ["e", ""]]]], "collapsed": false}, {"name": ["Publicaci\u00f3n y descripci\u00f3n", "Publication and description"], "lines": [["250", "  ", [["a", ""]]], ["264", " 1", [["a", ""], ["b", ""], ["c", ""]]], ["300", "  ", [["a", ""], ["b", ""], ["c", ""]]], ["490", "0 ", [["a", ""], ["v", ""]]], ["020", "  ", [["a", ""], ["q", ""]]]], "collapsed": false}, {"name": ["Notas", "Notes"], "lines": [["500", "  ", [["a", ""]]], ["504", "  ", [["a", ""]]], ["520", "  ", [["a", ""]]]], "collapsed": false}, {"name": ["Materias y clasificaci\u00f3n", "Subjects and classification"], "lines": [["650", " 4", [["a", ""], ["x", ""], ["z", ""]]], ["082", "04", [["a", ""], ["b", ""], ["2", "23"]]]], "collapsed": false}, {"name": ["Ejemplares", "Copies"], "lines": [["952", "  ", [["p", ""], ["o", ""], ["a", "{library}"], ["b", "{library}"]]]], "collapsed": false}, {"name": ["Datos codificados", "Coded data"], "lines": [["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["008", "", [["", "{yymmdd}nuuuuuuuuxx            000 0 spa d"]]], ["041", "0 ", [["a", ""], ["h", ""]]]], "collapsed": false}, {"name": ["Tipo de recurso y fuente", "Type of resource and source"], "lines": [["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["040", "  ", [["a", "{library}"], ["b", "spa"], ["e", "rda"], ["c", "{library}"]]]], "collapsed": true}], "required": [["245"]], "sticky": ["040"], "fields": {}, "lists": {}, "choices": {}}',0,'2026-12-20 19:28:29.442416');
CREATE TABLE "catalog_numberkey" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" bigint NOT NULL, "entry_id" bigint NOT NULL);
CREATE TABLE "catalog_opening" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "day" date NOT NULL, "records" bigint NOT NULL, "faulty" bigint NOT NULL, "library_id" bigint NOT NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_opening" VALUES (1,'2026-12-20',0,0,1);
INSERT INTO "catalog_opening" VALUES (2,'2026-12-20',0,0,2);
CREATE TABLE "catalog_publictext" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "version" integer unsigned NOT NULL CHECK ("version" >= 0), "suppressed" bool NOT NULL, "text" text NOT NULL, "awaited_id" bigint NULL, "entry_id" bigint NOT NULL);
CREATE TABLE "catalog_savedtable" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(80) NOT NULL UNIQUE, "definition" text NOT NULL CHECK ((JSON_VALID("definition") OR "definition" IS NULL)), "updated_at" datetime NOT NULL, "author_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_step" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "version" integer unsigned NOT NULL CHECK ("version" >= 0), "action" varchar(10) NOT NULL, "note" text NOT NULL, "created_at" datetime NOT NULL, "author_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "recipient_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_step" VALUES (1,2,'submitted','','2026-12-20 19:28:29.393438',2,1,NULL);
INSERT INTO "catalog_step" VALUES (2,1,'submitted','','2026-12-20 19:28:29.397348',2,2,NULL);
INSERT INTO "catalog_step" VALUES (3,1,'submitted','','2026-12-20 19:28:29.400933',2,3,NULL);
INSERT INTO "catalog_step" VALUES (4,2,'returned','','2026-12-20 19:28:29.413441',3,1,2);
INSERT INTO "catalog_step" VALUES (5,1,'approved','','2026-12-20 19:28:29.421763',3,3,NULL);
CREATE TABLE "catalog_tally" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "library_id" bigint NOT NULL, "cataloguer_id" bigint NOT NULL, "manual_id" varchar(40) NOT NULL, "worksheet_id" varchar(80) NOT NULL, "edition" varchar(12) NOT NULL, "counts" text NOT NULL, "changed_on" date NOT NULL);
INSERT INTO "catalog_tally" VALUES (1,1,2,'marc21','book','e0e738b480d8','{"records ":3,"month 2026-12":3,"tag LDR":3,"tag 001":3,"tag 005":3,"tag 008":3,"tag 040":3,"tag 082":3,"tag 100":3,"tag 245":3,"tag 264":3,"tag 300":3,"tag 336":3,"tag 337":3,"tag 338":3,"tag 500":3,"tag 650":3,"tag 952":3,"tag 250":1,"tag 520":1}','2026-12-20');
INSERT INTO "catalog_tally" VALUES (2,1,2,'marc21','local-donaciones','e0e738b480d8','{"records ":1,"month 2026-12":1,"tag LDR":1,"tag 001":1,"tag 005":1,"tag 008":1,"tag 040":1,"tag 082":1,"tag 100":1,"tag 245":1,"tag 264":1,"tag 300":1,"tag 336":1,"tag 337":1,"tag 338":1,"tag 650":1}','2026-12-20');
INSERT INTO "catalog_tally" VALUES (3,2,2,'bibes','bibes','e0e738b480d8','{"findings missing-field:0:error:2":1,"records ":1,"at 2":1,"severity error":1,"rule missing-field":1,"month 2026-12":1,"tag 1":1,"tag 3":1,"tag 15":1,"tag 18":1,"tag 20":1,"tag 38":1,"tag 39":1,"tag 43":1,"tag 80":1,"tag 97":1}','2026-12-20');
CREATE TABLE "catalog_termtally" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" text NOT NULL, "text" text NOT NULL, "records" integer NOT NULL);
INSERT INTO "catalog_termtally" VALUES (1,'00001','00001',1);
INSERT INTO "catalog_termtally" VALUES (2,'animales','ANIMALES',1);
INSERT INTO "catalog_termtally" VALUES (3,'cuentos','CUENTOS',1);
INSERT INTO "catalog_termtally" VALUES (4,'cuentos de la selva','CUENTOS DE LA SELVA',1);
INSERT INTO "catalog_termtally" VALUES (5,'cuentos uruguayos','CUENTOS URUGUAYOS',1);
INSERT INTO "catalog_termtally" VALUES (6,'editorial del sauce','EDITORIAL DEL SAUCE',1);
INSERT INTO "catalog_termtally" VALUES (7,'quiroga horacio','QUIROGA, HORACIO',1);
INSERT INTO "catalog_termtally" VALUES (8,'selva','SELVA',1);
INSERT INTO "catalog_termtally" VALUES (9,'00002','00002',1);
INSERT INTO "catalog_termtally" VALUES (10,'aves','AVES',1);
INSERT INTO "catalog_termtally" VALUES (11,'aves sin nido','AVES SIN NIDO',1);
INSERT INTO "catalog_termtally" VALUES (12,'ediciones del altiplano','EDICIONES DEL ALTIPLANO',1);
INSERT INTO "catalog_termtally" VALUES (13,'matto de turner clorinda','MATTO DE TURNER, CLORINDA',1);
INSERT INTO "catalog_termtally" VALUES (14,'nido','NIDO',1);
INSERT INTO "catalog_termtally" VALUES (15,'novela peruana','NOVELA PERUANA',1);
INSERT INTO "catalog_termtally" VALUES (16,'00003','00003',1);
INSERT INTO "catalog_termtally" VALUES (17,'caucho','CAUCHO',1);
INSERT INTO "catalog_termtally" VALUES (18,'editorial piedemonte','EDITORIAL PIEDEMONTE',1);
INSERT INTO "catalog_termtally" VALUES (19,'la voragine','LA VORÁGINE',1);
INSERT INTO "catalog_termtally" VALUES (20,'novela colombiana','NOVELA COLOMBIANA',1);
INSERT INTO "catalog_termtally" VALUES (21,'rivera jose eustasio','RIVERA, JOSÉ EUSTASIO',1);
INSERT INTO "catalog_termtally" VALUES (22,'voragine','VORAGINE',1);
INSERT INTO "catalog_termtally" VALUES (29,'anaconda','ANACONDA',1);
INSERT INTO "catalog_termtally" VALUES (30,'cuentos uruguayos','CUENTOS URUGUAYOS',1);
INSERT INTO "catalog_termtally" VALUES (31,'losada','LOSADA',1);
INSERT INTO "catalog_termtally" VALUES (32,'quiroga horacio','QUIROGA, HORACIO',1);
INSERT INTO "catalog_termtally" VALUES (33,'fierro','FIERRO',1);
INSERT INTO "catalog_termtally" VALUES (34,'hernandez jose','HERNÁNDEZ, JOSÉ',1);
INSERT INTO "catalog_termtally" VALUES (35,'losada','LOSADA',1);
INSERT INTO "catalog_termtally" VALUES (36,'martin','MARTÍN',1);
INSERT INTO "catalog_termtally" VALUES (37,'martin fierro','MARTÍN FIERRO',1);
INSERT INTO "catalog_termtally" VALUES (38,'poesia gauchesca','POESÍA GAUCHESCA',1);
CREATE TABLE "catalog_waiver" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(32) NOT NULL, "tag" text NOT NULL, "message" text NOT NULL, "reason" text NOT NULL, "created_at" datetime NOT NULL, "withdrawn_at" datetime NULL, "author_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_fingerprint" ("entry_id" integer NOT NULL PRIMARY KEY, "profile" text NOT NULL, "work_key" bigint NOT NULL, "title_key" bigint NOT NULL, "author_key" bigint NOT NULL, "paired" bool NOT NULL);
INSERT INTO "catalog_fingerprint" VALUES (1,'cuentos selva			quiroga horacio		a		1985	sauce	128			',6935255460850540995,1081569276715180483,7927213589194449347,0);
INSERT INTO "catalog_fingerprint" VALUES (2,'aves sin nido	novela peruana		matto de turner clorinda		a	2	2004	altiplano	214			',7495198409966913205,4438778637070010037,6845482970340820661,0);
INSERT INTO "catalog_fingerprint" VALUES (3,'voragine			rivera jose eustasio		a		1998	piedemonte	302			',1237044860031685225,1430486364522631785,6041570222092669545,0);
INSERT INTO "catalog_fingerprint" VALUES (5,'anaconda			quiroga horacio		a		1985	losada	126			',3002329515538365849,6334639547088223641,7927213587948748185,0);
INSERT INTO "catalog_fingerprint" VALUES (6,'martin fierro			hernandez jose		a		1985	losada	126			',2152542668008780125,1369997109826744669,3596249807347839325,0);
CREATE TABLE "catalog_searchfacts" ("entry_id" integer NOT NULL PRIMARY KEY, "status" varchar(10) NOT NULL, "library_id" bigint NOT NULL, "manual" varchar(40) NOT NULL, "material" varchar(12) NOT NULL, "language" varchar(3) NOT NULL, "year" smallint NOT NULL, "title_length" smallint NOT NULL, "title_key" text NOT NULL, "author_key" text NOT NULL, "shelf_key" text NOT NULL, "profile" text GENERATED ALWAYS AS ((COALESCE(CAST("status" AS text), '') || COALESCE((COALESCE(' ', '') || COALESCE((COALESCE(CAST("library_id" AS text), '') || COALESCE((COALESCE(' ', '') || COALESCE((COALESCE(CAST("manual" AS text), '') || COALESCE((COALESCE(' ', '') || COALESCE((COALESCE(CAST("material" AS text), '') || COALESCE((COALESCE(' ', '') || COALESCE((COALESCE(CAST("language" AS text), '') || COALESCE((COALESCE(' ', '') || COALESCE((COALESCE(CAST((("year" / 10) * 10) AS text), '') || COALESCE(' ', '')), '')), '')), '')), '')), '')), '')), '')), '')), '')), ''))) STORED);
INSERT INTO "catalog_searchfacts" VALUES (1,'returned',1,'marc21','book','spa',1985,19,'cuentos de la selva','quiroga horacio 041878 041937','863 qui');
INSERT INTO "catalog_searchfacts" VALUES (2,'submitted',1,'marc21','book','spa',2004,13,'aves sin nido','matto de turner clorinda 041852 041909','863 mat');
INSERT INTO "catalog_searchfacts" VALUES (3,'approved',1,'marc21','book','spa',1998,11,'voragine','rivera jose eustasio 041888 041928','863 riv');
INSERT INTO "catalog_searchfacts" VALUES (5,'draft',1,'marc21','book','spa',1985,8,'anaconda','quiroga horacio','863 qui');
INSERT INTO "catalog_searchfacts" VALUES (6,'approved',2,'bibes','book','spa',1985,13,'martin fierro','hernandez jose','861 her');
CREATE TABLE "catalog_basketitem" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "once_in_a_basket" UNIQUE ("owner_id", "entry_id"));
CREATE TABLE "catalog_distinctpair" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "decided_at" datetime NOT NULL, "decided_by_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "first_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "second_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_distinctpair" UNIQUE ("first_id", "second_id"));
CREATE TABLE "catalog_holding" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "library_code" text NOT NULL, "inventory" text NOT NULL, "call_number" text NOT NULL, "volume" text NOT NULL, "source" text NOT NULL, "acquired" text NOT NULL, "withdrawn" bool NOT NULL, "withdrawn_on" text NOT NULL, "withdrawal_reason" text NOT NULL, "series" text NOT NULL, "serial" bigint NOT NULL, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "catalog_holding" VALUES (2,'BC','00002','863 MAT','','','',0,'','','',2,2);
INSERT INTO "catalog_holding" VALUES (3,'BC','00003','863 RIV','','','',0,'','','',3,3);
INSERT INTO "catalog_holding" VALUES (5,'BC','00001','863 QUI','','','',0,'','','',1,1);
CREATE TABLE "catalog_importnote" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "position" bigint NOT NULL, "number" bigint NULL, "message" text NOT NULL, "data" BLOB NULL, "run_id" bigint NOT NULL REFERENCES "catalog_import" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "catalog_likelypair" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "first_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "second_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_likelypair" UNIQUE ("first_id", "second_id"));
CREATE TABLE "catalog_printedcards" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "version" integer unsigned NOT NULL CHECK ("version" >= 0), "fingerprint" varchar(32) NOT NULL, "printed_at" datetime NOT NULL, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, "library_id" bigint NOT NULL REFERENCES "catalog_library" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_printing_a_record" UNIQUE ("library_id", "entry_id"));
CREATE TABLE "catalog_revision" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "manual_id" varchar(40) NOT NULL, "worksheet_id" varchar(80) NOT NULL, "fields" text NOT NULL CHECK ((JSON_VALID("fields") OR "fields" IS NULL)), "version" integer unsigned NOT NULL CHECK ("version" >= 0), "action" varchar(10) NOT NULL, "reason" text NOT NULL, "created_at" datetime NOT NULL, "author_id" bigint NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, "batch_id" bigint NULL REFERENCES "catalog_batch" ("id") DEFERRABLE INITIALLY DEFERRED, "entry_id" bigint NOT NULL REFERENCES "catalog_entry" ("number") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_revision_a_version" UNIQUE ("entry_id", "version"));
INSERT INTO "catalog_revision" VALUES (1,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "1"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s1985    ag a   j      000 j spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "QUI"], ["2", "23"]]], ["100", "1 ", [["a", "Quiroga, Horacio,"], ["d", "1878-1937,"], ["e", "autor."]]], ["245", "10", [["a", "Cuentos de la selva /"], ["c", "Horacio Quiroga."]]], ["264", " 1", [["a", "Buenos Aires :"], ["b", "Editorial del Sauce,"], ["c", "1985."]]], ["300", "  ", [["a", "126 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "20 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["650", " 4", [["a", "Cuentos uruguayos."]]], ["650", " 4", [["a", "Animales"], ["v", "Cuentos."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 QUI"], ["p", "00001"]]]]',1,'created','','2026-12-20 19:28:29.158152',2,NULL,1);
INSERT INTO "catalog_revision" VALUES (2,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "2"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s2004    pe            000 1 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "MAT"], ["2", "23"]]], ["100", "1 ", [["a", "Matto de Turner, Clorinda,"], ["d", "1852-1909,"], ["e", "autor."]]], ["245", "10", [["a", "Aves sin nido :"], ["b", "novela peruana /"], ["c", "Clorinda Matto de Turner."]]], ["250", "  ", [["a", "Segunda edici\u00f3n."]]], ["264", " 1", [["a", "Cusco :"], ["b", "Ediciones del Altiplano,"], ["c", "2004."]]], ["300", "  ", [["a", "214 p\u00e1ginas ;"], ["c", "21 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["650", " 4", [["a", "Novela peruana."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 MAT"], ["p", "00002"]]]]',1,'created','','2026-12-20 19:28:29.333628',2,NULL,2);
INSERT INTO "catalog_revision" VALUES (3,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "3"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s1998    ck b          000 1 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "RIV"], ["2", "23"]]], ["100", "1 ", [["a", "Rivera, Jos\u00e9 Eustasio,"], ["d", "1888-1928,"], ["e", "autor."]]], ["245", "13", [["a", "La vor\u00e1gine /"], ["c", "Jos\u00e9 Eustasio Rivera."]]], ["264", " 1", [["a", "Bogot\u00e1 :"], ["b", "Editorial Piedemonte,"], ["c", "1998."]]], ["300", "  ", [["a", "302 p\u00e1ginas :"], ["b", "mapas ;"], ["c", "22 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["520", "  ", [["a", "Un poeta huye de la ciudad y descubre en la selva la esclavitud de los caucheros."]]], ["650", " 4", [["a", "Novela colombiana."]]], ["650", " 4", [["a", "Caucho"], ["z", "Colombia"], ["v", "Novela."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 RIV"], ["p", "00003"]]]]',1,'created','','2026-12-20 19:28:29.349362',2,NULL,3);
INSERT INTO "catalog_revision" VALUES (4,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "4"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s2011    cl a     b    001 0 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "551.48"], ["b", "AGU"], ["2", "23"]]], ["245", "03", [["a", "El agua en los Andes :"], ["b", "gu\u00eda para el aula."]]], ["264", " 1", [["a", "Santiago de Chile :"], ["b", "Taller Cordillera,"], ["c", "2011."]]], ["300", "  ", [["a", "88 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "27 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la obra es ficticia."]]], ["504", "  ", [["a", "Incluye bibliograf\u00eda e \u00edndice."]]], ["650", " 4", [["a", "Recursos h\u00eddricos"], ["x", "Ense\u00f1anza."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "551.48 AGU"], ["p", "00004"]]]]',1,'created','','2026-12-20 19:28:29.363986',2,NULL,4);
INSERT INTO "catalog_revision" VALUES (5,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "1"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s1985    ag a   j      000 j spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "QUI"], ["2", "23"]]], ["100", "1 ", [["a", "Quiroga, Horacio,"], ["d", "1878-1937,"], ["e", "autor."]]], ["245", "10", [["a", "Cuentos de la selva /"], ["c", "Horacio Quiroga."]]], ["264", " 1", [["a", "Buenos Aires :"], ["b", "Editorial del Sauce,"], ["c", "1985."]]], ["300", "  ", [["a", "128 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "20 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la edici\u00f3n es ficticia."]]], ["650", " 4", [["a", "Cuentos uruguayos."]]], ["650", " 4", [["a", "Animales"], ["v", "Cuentos."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "863 QUI"], ["p", "00001"]]]]',2,'edited','Recuento de páginas','2026-12-20 19:28:29.378474',2,NULL,1);
INSERT INTO "catalog_revision" VALUES (6,'marc21','','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "4"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "261220s2011    cl a     b    001 0 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "551.48"], ["b", "AGU"], ["2", "23"]]], ["245", "03", [["a", "El agua en los Andes :"], ["b", "gu\u00eda para el aula."]]], ["264", " 1", [["a", "Santiago de Chile :"], ["b", "Taller Cordillera,"], ["c", "2011."]]], ["300", "  ", [["a", "88 p\u00e1ginas :"], ["b", "ilustraciones ;"], ["c", "27 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["500", "  ", [["a", "Registro de muestra: la obra es ficticia."]]], ["504", "  ", [["a", "Incluye bibliograf\u00eda e \u00edndice."]]], ["650", " 4", [["a", "Recursos h\u00eddricos"], ["x", "Ense\u00f1anza."]]], ["952", "  ", [["a", "BC"], ["b", "BC"], ["o", "551.48 AGU"], ["p", "00004"]]]]',2,'binned','','2026-12-20 19:28:29.425466',2,NULL,4);
INSERT INTO "catalog_revision" VALUES (7,'marc21','local-donaciones','[["LDR", "", [["", "00000nam a2200000 i 4500"]]], ["001", "", [["", "5"]]], ["005", "", [["", "20261220142829.0"]]], ["008", "", [["", "210520s1985    ag            000 0 spa d"]]], ["040", "  ", [["a", "BC"], ["b", "spa"], ["e", "rda"], ["c", "BC"]]], ["082", "04", [["a", "863"], ["b", "QUI"], ["2", "23"]]], ["100", "1 ", [["a", "Quiroga, Horacio."]]], ["245", "10", [["a", "Anaconda /"], ["c", "Horacio Quiroga."]]], ["264", " 1", [["a", "Buenos Aires :"], ["b", "Losada,"], ["c", "1985."]]], ["300", "  ", [["a", "126 p\u00e1ginas ;"], ["c", "20 cm"]]], ["336", "  ", [["a", "texto"], ["b", "txt"], ["2", "rdacontent"]]], ["337", "  ", [["a", "sin mediaci\u00f3n"], ["b", "n"], ["2", "rdamedia"]]], ["338", "  ", [["a", "volumen"], ["b", "nc"], ["2", "rdacarrier"]]], ["650", " 4", [["a", "Cuentos uruguayos."]]]]',1,'created','','2026-12-20 19:28:29.445813',2,NULL,5);
INSERT INTO "catalog_revision" VALUES (8,'bibes','','[["1", "", [["", "BC"], ["n", "cat"]]], ["3", "", [["", "861"], ["l", "HER"]]], ["15", "", [["", "Hern\u00e1ndez, Jos\u00e9"]]], ["18", "", [["", "Mart\u00edn Fierro"], ["r", "Jos\u00e9 Hern\u00e1ndez"]]], ["20", "", [["", "126 p\u00e1ginas ; 20 cm"]]], ["38", "", [["", "Losada"]]], ["39", "", [["", "Buenos Aires"]]], ["43", "", [["", "1985"]]], ["80", "", [["", "POES\u00cdA GAUCHESCA"]]], ["97", "", [["", "20210520"]]]]',1,'created','','2026-12-20 19:28:29.484650',2,NULL,6);
CREATE TABLE "catalog_savedsearch" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(120) NOT NULL, "query_string" text NOT NULL, "owner_id" bigint NOT NULL REFERENCES "catalog_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_saved_search_a_name" UNIQUE ("owner_id", "name"));
CREATE TABLE "catalog_seereference" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "source" text NOT NULL, "target" text NOT NULL, "key" text NOT NULL, "sorted_key" text NOT NULL, "made_by_id" bigint NULL REFERENCES "catalog_batch" ("id") DEFERRABLE INITIALLY DEFERRED, "withdrawn_by_id" bigint NULL REFERENCES "catalog_batch" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_reference_a_pair" UNIQUE ("kind", "source", "target"));
PRAGMA writable_schema=ON;
INSERT INTO sqlite_master VALUES ('table', 'search_tokens', 'search_tokens', 0, 'CREATE VIRTUAL TABLE search_tokens USING fts5(text, content='''', columnsize=0, tokenize=''ascii'')');
CREATE TABLE 'search_tokens_data'(id INTEGER PRIMARY KEY, block BLOB);
INSERT INTO "search_tokens_data" VALUES (1,X'058241');
INSERT INTO "search_tokens_data" VALUES (10,X'000000000109090009010101020101030101040101050101060101070101080101090101');
INSERT INTO "search_tokens_data" VALUES (137438953473,X'0000028C06306131383738010221030339333701022202056175746F720102230207686F726163696F0104200B0207717569726F676101041F0D01066430303030310102100208616E696D616C657301020E02076375656E746F73010209090FC2B76465C2B76C61C2B773656C766101020F0B09757275677561796F7301020D0215656469746F7269616CC2B764656CC2B7736175636501020C0210717569726F6761C2B7686F726163696F01020B020573656C766101020A0105663139383501024701116834613862383561326138353530616431010205021062633638663031656337396363373233010206021063376532383162623833353731393033010207030F6263323665643734353737613564320102040102693101020201046B3836330104170702037175690104180701046C73706101021201046E3132360102330303393835010231020232300102360205616972657301022D02066275656E6F7301022C0202636D0102370202646501023A020765646963696F6E01023D03017301023E0208666963746963696101023F020D696C757374726163696F6E657301023502026C6101023C02076D75657374726101023B0207706167696E61730102340208726567697374726F01023901047064656C01022F0209656469746F7269616C01022E0205736175636501023001027231010248010973616E696D616C657301024402076375656E746F73010441060209757275677561796F730102420108746375656E746F730102250202646501022602026C61010227020573656C7661010228010977383633C2B771756901021502166375656E746F73C2B76465C2B76C61C2B773656C76610102140102783101021A01017A011E03070B0405050405080909080A0505040A080A0D0D0B0D0C140E1A150A0A16151514070A09090908070A0B07070C060D12070C0C0D090E0A070E0D0E0D07070A0E1B07');
INSERT INTO "search_tokens_data" VALUES (274877906945,X'0000026F06306131383532020221030339303902022202056175746F720202230208636C6F72696E64610204200C0202646502041E1002056D6174746F02041D1002067475726E657202041F10010664303030303202020E020461766573020208060BC2B773696EC2B76E69646F02020D021965646963696F6E6573C2B764656CC2B7616C7469706C616E6F02020B021B6D6174746FC2B76465C2B77475726E6572C2B7636C6F72696E646102020A02046E69646F020209030E6F76656C61C2B770657275616E6102020C01056632303034020248011168363639396531336266666234656666380202040210396263383438346237626431643261330202060210616362393162343732386635316335640202050102693202020201046B3836330204150702036D61740204160701046C73706102021001056E3230303402023603013102023A0401340202380202636D02023B03047573636F0202320202646502023E020765646963696F6E020430130301730202420208666963746963696102024302026C6102024002076D75657374726102023F0207706167696E61730202390208726567697374726F02023D0207736567756E646102022F010A70616C7469706C616E6F020235020364656C020234020965646963696F6E6573020233010272320202490107736E6F76656C61020245020770657275616E610202460105746176657302022502046E69646F02022703056F76656C61020228020770657275616E61020229020373696E020226010977383633C2B76D6174020213020F61766573C2B773696EC2B76E69646F0202120102783202021801017A021E03060A04050504050A0C0508070A05040A080A0E080B0C0B09101E2009130A161515070A09090A06060709070D060D070C0C0D0C0F080E070C0C0A090A0C080E1407');
INSERT INTO "search_tokens_data" VALUES (412316860417,X'000002E206306131383838030222030339323803022302056175746F720302240208657573746173696F0304210A02046A6F73650304200A020672697665726103041F0D010664303030303303020F020663617563686F03020D0215656469746F7269616CC2B770696564656D6F6E746503020B020C6C61C2B7766F726167696E6503020E02126E6F76656C61C2B7636F6C6F6D6269616E6103020C0216726976657261C2B76A6F7365C2B7657573746173696F03020A0208766F726167696E650302090105663139393803025701116838306436333731373731303838376363030207021061383934363133616231613861663764030206030F6364316365616561323964656462330302040210626561343734343661383336666535630302050102693303020201046B3836330304170702037269760304180701046C73706103021101056E3139393803022F0202323203023402033330320302310206626F676F746103022C0209636175636865726F7303024E0305697564616403024403016D030235020264650306380C0C0406736375627265030246020765646963696F6E03023B03016E03024703017303023C0408636C61766974756403024B0208666963746963696103023D02046875796503024102026C6103083A0B070403026F7303024D02056D6170617303023303067565737472610302390207706167696E617303023203046F6574610302400208726567697374726F030237020573656C76610302490202756E03023F020179030245010A70656469746F7269616C03022D020A70696564656D6F6E746503022E0102723303025801077363617563686F03025303076F6C6F6D6269610302540A026E6103025102066E6F76656C61030450070103746C610302260208766F726167696E65030227010977383633C2B7726976030215020C6C61C2B7766F726167696E650302130208766F726167696E650302140102783303021A01017A032003070A0406050405090807080A130506040A080A0E0A0C0B0B1A11171B0D0A16151415070A09090A07080B0E0A06090B0C06060D0D090A070A0B0C090D0A07060F0F070C0C070C080D0E110D07');
INSERT INTO "search_tokens_data" VALUES (549755813889,X'0000027D073064303030303404020C02046167756104020703046E6465730402080218656CC2B761677561C2B7656EC2B76C6F73C2B7616E64657304020B02127265637572736F73C2B76869647269636F7304020A021274616C6C6572C2B7636F7264696C6C65726104020901056632303131040246011168326161333330383166653139633166620402050210666538313761616364303365663531370402040102693404020201036B34380404150802033535310404140802036167750404160801046C73706104020E01056E3230313104022D0301370402320202383804022F020C6269626C696F67726166696104023E02056368696C6504022A03016D040233020264650404290F02016504023F03017304023A0208666963746963696104023B020D696C757374726163696F6E657304023103066E636C75796504023D04046469636504024002026C6104023802076D75657374726104023702046F6272610402390207706167696E61730402300208726567697374726F040235020873616E746961676F040228010B70636F7264696C6C65726104022C020674616C6C657204022B01027234040247010A73656E73656E616E7A6104024402086869647269636F7304024302087265637572736F730402420105746167756104021F03046E6465730402220303756C610402260202656C04041E0903016E04022002046775696104022302036C6F73040221020470617261040224010D77353531C2B73438C2B7616775040212021461677561C2B7656EC2B76C6F73C2B7616E6465730402110218656CC2B761677561C2B7656EC2B76C6F73C2B7616E6465730402100102783404021801017A041C03050904060604060C09080A0706040B09091D17170A161507090909090A0607110A060806060D120B09070C090C0D0D100B070F0D0D0A0908080609080912191D07');
INSERT INTO "search_tokens_data" VALUES (687194767361,X'000002450630613138373801010303393337010102056175746F7201010207686F726163696F01010207717569726F67610101010664303030303101010208616E696D616C6573010102076375656E746F730101090FC2B76465C2B76C61C2B773656C766101010B09757275677561796F7301010215656469746F7269616CC2B764656CC2B7736175636501010210717569726F6761C2B7686F726163696F0101020573656C7661010101056631393835010101116834613862383561326138353530616431010102106263363866303165633739636337323301010210633765323831626238333537313930330101030F626332366564373435373761356432010101026931010101046B38363301010203717569010101046C737061010101046E31323601010303393835010102023230010102056169726573010102066275656E6F7301010202636D0101020264650101020765646963696F6E01010301730101020866696374696369610101020D696C757374726163696F6E6573010102026C61010102076D75657374726101010207706167696E617301010208726567697374726F010101047064656C01010209656469746F7269616C0101020573617563650101010272310101010973616E696D616C6573010102076375656E746F7301010209757275677561796F7301010108746375656E746F73010102026465010102026C610101020573656C76610101010977383633C2B7717569010102166375656E746F73C2B76465C2B76C61C2B773656C7661010101027831010101017A0101040907090B0B0A0C0B130D191409091514141306080708080706090A06060B050C11060B0B0C080D09060D0B0D0C0606090D1A06');
INSERT INTO "search_tokens_data" VALUES (824633720833,X'0000028C06306131383738010221030339333701022202056175746F720102230207686F726163696F0104200B0207717569726F676101041F0D01066430303030310102100208616E696D616C657301020E02076375656E746F73010209090FC2B76465C2B76C61C2B773656C766101020F0B09757275677561796F7301020D0215656469746F7269616CC2B764656CC2B7736175636501020C0210717569726F6761C2B7686F726163696F01020B020573656C766101020A0105663139383501024701116834613862383561326138353530616431010205021062633638663031656337396363373233010206021063376532383162623833353731393033010207030F6263323665643734353737613564320102040102693101020201046B3836330104170702037175690104180701046C73706101021201046E3132380102330303393835010231020232300102360205616972657301022D02066275656E6F7301022C0202636D0102370202646501023A020765646963696F6E01023D03017301023E0208666963746963696101023F020D696C757374726163696F6E657301023502026C6101023C02076D75657374726101023B0207706167696E61730102340208726567697374726F01023901047064656C01022F0209656469746F7269616C01022E0205736175636501023001027231010248010973616E696D616C657301024402076375656E746F73010441060209757275677561796F730102420108746375656E746F730102250202646501022602026C61010227020573656C7661010228010977383633C2B771756901021502166375656E746F73C2B76465C2B76C61C2B773656C76610102140102783101021A01017A011E03070B0405050405080909080A0505040A080A0D0D0B0D0C140E1A150A0A16151514070A09090908070A0B07070C060D12070C0C0D090E0A070E0D0E0D07070A0E1B07');
INSERT INTO "search_tokens_data" VALUES (962072674305,X'0000023707306430303030340401020461677561040103046E64657304010218656CC2B761677561C2B7656EC2B76C6F73C2B7616E646573040102127265637572736F73C2B76869647269636F730401021274616C6C6572C2B7636F7264696C6C6572610401010566323031310401011168326161333330383166653139633166620401021066653831376161636430336566353137040101026934040101036B34380401020335353104010203616775040101046C737061040101056E3230313104010301370401020238380401020C6269626C696F677261666961040102056368696C65040103016D040102026465040102016504010301730401020866696374696369610401020D696C757374726163696F6E6573040103066E636C7579650401040464696365040102026C61040102076D756573747261040102046F62726104010207706167696E617304010208726567697374726F0401020873616E746961676F0401010B70636F7264696C6C6572610401020674616C6C65720401010272340401010A73656E73656E616E7A61040102086869647269636F73040102087265637572736F73040101057461677561040103046E64657304010303756C6104010202656C040103016E0401020467756961040102036C6F7304010204706172610401010D77353531C2B73438C2B76167750401021461677561C2B7656EC2B76C6F73C2B7616E64657304010218656CC2B761677561C2B7656EC2B76C6F73C2B7616E646573040101027834040101017A0401040A08081C161609151406070707080905061009050605050C110A08060B080B0C0C0F0A060E0C0C090807060508070811181C06');
INSERT INTO "search_tokens_data" VALUES (1099511627777,X'00000179093061686F726163696F050419050207717569726F676105041807010964616E61636F6E646105020602126375656E746F73C2B7757275677561796F7305020902066C6F736164610502080210717569726F6761C2B7686F726163696F0502070105663139383505022C0111683666376264623762653332353131326105020302106263363866303165633739636337323305020402106362633236656437343537376135643205020201046B3836330504100702037175690504110701046C73706105020B01046E3132360502240303393835050222020232300502260205616972657305022002066275656E6F7305021F0202636D0502270207706167696E61730502250107706C6F736164610502210102723505022D0108736375656E746F730502290209757275677561796F7305022A010974616E61636F6E646105021B010977383633C2B771756905020E0208616E61636F6E646105020D0102783505021301017A0518050704050504050506070705040E0D0E170B150A1615150A09090908070A0B070C0C070D0E0E0E0D07');
INSERT INTO "search_tokens_data" VALUES (1236950581249,X'000001AA0B30616865726E616E64657A0604150802046A6F73650604160601076466696572726F060209020F6865726E616E64657AC2B76A6F736506020602066C6F7361646106020A02066D617274696E0602080808C2B766696572726F0602070211706F65736961C2B767617563686573636106020B0105663139383506022F01116836306531316361613539613361303464060204030F66376264623762653332353131326106020302106337633630356532373262343061646506020201046B383631060212020368657206021301046C73706106020D01046E3132360602220303393835060220020232300602240205616972657306021E02066275656E6F7306021D0202636D0602250207706167696E61730602230107706C6F7361646106021F01027236060230010A736761756368657363610602280206706F6573696106022701077466696572726F06021902066D617274696E060218010977383631C2B7686572060210020E6D617274696EC2B766696572726F06020F01047838363106022C020363617406022A02046C68657206022D01017A061805090405050507070705040504100A0C140B0B0D160A1614150908090908070A0B070C0C070F0B0C0B0E13090809');
CREATE TABLE 'search_tokens_idx'(segid, term, pgno, PRIMARY KEY(segid, term)) WITHOUT ROWID;
INSERT INTO "search_tokens_idx" VALUES (1,X'',2);
INSERT INTO "search_tokens_idx" VALUES (2,X'',2);
INSERT INTO "search_tokens_idx" VALUES (3,X'',2);
INSERT INTO "search_tokens_idx" VALUES (4,X'',2);
INSERT INTO "search_tokens_idx" VALUES (5,X'',2);
INSERT INTO "search_tokens_idx" VALUES (6,X'',2);
INSERT INTO "search_tokens_idx" VALUES (7,X'',2);
INSERT INTO "search_tokens_idx" VALUES (8,X'',2);
INSERT INTO "search_tokens_idx" VALUES (9,X'',2);
CREATE TABLE 'search_tokens_config'(k PRIMARY KEY, v) WITHOUT ROWID;
INSERT INTO "search_tokens_config" VALUES ('version',4);
CREATE TABLE "django_tasks_database_dbtaskresult" ("id" char(32) NOT NULL PRIMARY KEY, "args_kwargs" text NOT NULL CHECK ((JSON_VALID("args_kwargs") OR "args_kwargs" IS NULL)), "priority" integer NOT NULL, "task_path" text NOT NULL, "queue_name" varchar(32) NOT NULL, "backend_name" varchar(32) NOT NULL, "run_after" datetime NOT NULL, "enqueued_at" datetime NOT NULL, "finished_at" datetime NULL, "started_at" datetime NULL, "return_value" text NULL CHECK ((JSON_VALID("return_value") OR "return_value" IS NULL)), "exception_class_path" text NOT NULL, "traceback" text NOT NULL, "worker_ids" text NOT NULL CHECK ((JSON_VALID("worker_ids") OR "worker_ids" IS NULL)), "status" varchar(10) NOT NULL, CONSTRAINT "priority_range" CHECK ("priority" BETWEEN -100 AND 100));
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE INDEX "catalog_signinattempt_created_at_2a879701" ON "catalog_signinattempt" ("created_at");
CREATE INDEX "catalog_tallynote_number_8872e84f" ON "catalog_tallynote" ("number");
CREATE INDEX "catalog_user_last_library_id_5695e7c3" ON "catalog_user" ("last_library_id");
CREATE UNIQUE INDEX "catalog_user_groups_user_id_group_id_3693985b_uniq" ON "catalog_user_groups" ("user_id", "group_id");
CREATE INDEX "catalog_user_groups_user_id_09b5941d" ON "catalog_user_groups" ("user_id");
CREATE INDEX "catalog_user_groups_group_id_0bc7fc48" ON "catalog_user_groups" ("group_id");
CREATE UNIQUE INDEX "catalog_user_user_permissions_user_id_permission_id_c179604f_uniq" ON "catalog_user_user_permissions" ("user_id", "permission_id");
CREATE INDEX "catalog_user_user_permissions_user_id_003ec3eb" ON "catalog_user_user_permissions" ("user_id");
CREATE INDEX "catalog_user_user_permissions_permission_id_061f7363" ON "catalog_user_user_permissions" ("permission_id");
CREATE UNIQUE INDEX "catalog_user_libraries_user_id_library_id_227858dd_uniq" ON "catalog_user_libraries" ("user_id", "library_id");
CREATE INDEX "catalog_user_libraries_user_id_a1bafdb2" ON "catalog_user_libraries" ("user_id");
CREATE INDEX "catalog_user_libraries_library_id_965a24b7" ON "catalog_user_libraries" ("library_id");
CREATE INDEX "catalog_act_actor_id_3a7f9618" ON "catalog_act" ("actor_id");
CREATE INDEX "catalog_batch_author_id_a123e4f3" ON "catalog_batch" ("author_id");
CREATE INDEX "catalog_comment_author_id_aca47c7e" ON "catalog_comment" ("author_id");
CREATE INDEX "catalog_comment_entry_id_6d0d3bf3" ON "catalog_comment" ("entry_id");
CREATE INDEX "catalog_draft_entry_id_eab9a60e" ON "catalog_draft" ("entry_id");
CREATE INDEX "catalog_draft_owner_id_35d07554" ON "catalog_draft" ("owner_id");
CREATE INDEX "catalog_hea_kind_b85a4d_idx" ON "catalog_headingtally" ("kind", "key", "text");
CREATE INDEX "catalog_job_owner_id_b2f77260" ON "catalog_job" ("owner_id");
CREATE INDEX "catalog_import_author_id_445c951c" ON "catalog_import" ("author_id");
CREATE INDEX "catalog_import_job_id_36def70f" ON "catalog_import" ("job_id");
CREATE INDEX "catalog_import_library_id_280253a6" ON "catalog_import" ("library_id");
CREATE INDEX "catalog_entry_created_by_id_8ef09316" ON "catalog_entry" ("created_by_id");
CREATE INDEX "catalog_entry_library_id_9d4aba45" ON "catalog_entry" ("library_id");
CREATE INDEX "catalog_ent_updated_0015be_idx" ON "catalog_entry" ("updated_at");
CREATE INDEX "entries_by_status" ON "catalog_entry" ("status", "library_id", "deleted_at", "number", "created_by_id", "errors");
CREATE INDEX "entries_in_bin" ON "catalog_entry" ("deleted_at") WHERE "deleted_at" IS NOT NULL;
CREATE INDEX "catalog_localworksheet_key_65b8b5a3" ON "catalog_localworksheet" ("key");
CREATE INDEX "catalog_numberkey_entry_id_7b8ae140" ON "catalog_numberkey" ("entry_id");
CREATE INDEX "catalog_opening_library_id_c3beb3b0" ON "catalog_opening" ("library_id");
CREATE INDEX "catalog_publictext_entry_id_e448e8c1" ON "catalog_publictext" ("entry_id");
CREATE INDEX "catalog_savedtable_author_id_fbb3c97c" ON "catalog_savedtable" ("author_id");
CREATE INDEX "catalog_step_author_id_00f20a08" ON "catalog_step" ("author_id");
CREATE INDEX "catalog_step_entry_id_de9caddc" ON "catalog_step" ("entry_id");
CREATE INDEX "catalog_step_recipient_id_17341dcf" ON "catalog_step" ("recipient_id");
CREATE INDEX "catalog_tal_library_d72322_idx" ON "catalog_tally" ("library_id", "cataloguer_id");
CREATE INDEX "catalog_ter_key_b8a168_idx" ON "catalog_termtally" ("key");
CREATE INDEX "catalog_waiver_author_id_3993ed2f" ON "catalog_waiver" ("author_id");
CREATE INDEX "catalog_waiver_entry_id_e73632eb" ON "catalog_waiver" ("entry_id");
CREATE INDEX "catalog_fin_work_ke_308f69_idx" ON "catalog_fingerprint" ("work_key", "entry_id");
CREATE INDEX "catalog_fin_title_k_f3813e_idx" ON "catalog_fingerprint" ("title_key", "entry_id");
CREATE INDEX "catalog_fin_author__18cc31_idx" ON "catalog_fingerprint" ("author_key", "entry_id");
CREATE INDEX "fingerprints_to_pair" ON "catalog_fingerprint" ("entry_id") WHERE NOT "paired";
CREATE INDEX "catalog_sea_profile_17b690_idx" ON "catalog_searchfacts" ("profile");
CREATE INDEX "catalog_basketitem_entry_id_1891f8fa" ON "catalog_basketitem" ("entry_id");
CREATE INDEX "catalog_distinctpair_decided_by_id_1fa43a73" ON "catalog_distinctpair" ("decided_by_id");
CREATE INDEX "catalog_distinctpair_second_id_16b0b9d5" ON "catalog_distinctpair" ("second_id");
CREATE INDEX "catalog_holding_entry_id_0c7a672e" ON "catalog_holding" ("entry_id");
CREATE INDEX "catalog_hol_library_946fbb_idx" ON "catalog_holding" ("library_code", "series", "serial");
CREATE INDEX "catalog_imp_run_id_fd7e0a_idx" ON "catalog_importnote" ("run_id", "kind", "position");
CREATE INDEX "catalog_likelypair_second_id_b687ebcc" ON "catalog_likelypair" ("second_id");
CREATE INDEX "catalog_num_key_802c95_idx" ON "catalog_numberkey" ("key", "entry_id");
CREATE INDEX "catalog_printedcards_entry_id_085a499f" ON "catalog_printedcards" ("entry_id");
CREATE INDEX "catalog_revision_author_id_97068df2" ON "catalog_revision" ("author_id");
CREATE INDEX "catalog_revision_batch_id_809b8c0e" ON "catalog_revision" ("batch_id");
CREATE INDEX "catalog_seereference_sorted_key_205be8f6" ON "catalog_seereference" ("sorted_key");
CREATE INDEX "catalog_seereference_made_by_id_b519bb78" ON "catalog_seereference" ("made_by_id");
CREATE INDEX "catalog_seereference_withdrawn_by_id_f5880bf1" ON "catalog_seereference" ("withdrawn_by_id");
CREATE INDEX "catalog_ste_action_ad10c5_idx" ON "catalog_step" ("action", "created_at");
CREATE TRIGGER search_tokens_removed AFTER DELETE ON catalog_searchtext BEGIN
            INSERT INTO search_tokens (search_tokens, rowid, text) VALUES ('delete', old.entry_id, old.text);
        END;
CREATE TRIGGER search_facts_follow AFTER UPDATE OF status, library_id ON catalog_entry FOR EACH ROW
    WHEN (old.status <> new.status OR old.library_id <> new.library_id) BEGIN UPDATE catalog_searchfacts SET status = new.status, library_id = new.library_id WHERE entry_id = new.number; END;
CREATE INDEX "django_task_queue_n_99c321_idx" ON "django_tasks_database_dbtaskresult" ("queue_name");
CREATE INDEX "django_task_backend_071754_idx" ON "django_tasks_database_dbtaskresult" ("backend_name");
CREATE INDEX "tasks_db_new_ordering_idx" ON "django_tasks_database_dbtaskresult" ("status", "priority" DESC, "run_after" ASC, "enqueued_at" ASC) WHERE "status" = 'READY';
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM sqlite_sequence;
INSERT INTO "sqlite_sequence" VALUES ('django_migrations',38);
INSERT INTO "sqlite_sequence" VALUES ('django_content_type',45);
INSERT INTO "sqlite_sequence" VALUES ('auth_permission',180);
INSERT INTO "sqlite_sequence" VALUES ('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES ('catalog_likelypair',0);
INSERT INTO "sqlite_sequence" VALUES ('catalog_printedcards',0);
INSERT INTO "sqlite_sequence" VALUES ('catalog_revision',8);
INSERT INTO "sqlite_sequence" VALUES ('catalog_savedsearch',0);
INSERT INTO "sqlite_sequence" VALUES ('catalog_seereference',0);
INSERT INTO "sqlite_sequence" VALUES ('catalog_counter',2);
INSERT INTO "sqlite_sequence" VALUES ('catalog_library',2);
INSERT INTO "sqlite_sequence" VALUES ('catalog_user',3);
INSERT INTO "sqlite_sequence" VALUES ('catalog_user_libraries',5);
INSERT INTO "sqlite_sequence" VALUES ('catalog_act',6);
INSERT INTO "sqlite_sequence" VALUES ('catalog_holding',5);
INSERT INTO "sqlite_sequence" VALUES ('catalog_opening',2);
INSERT INTO "sqlite_sequence" VALUES ('catalog_tally',3);
INSERT INTO "sqlite_sequence" VALUES ('catalog_tallynote',9);
INSERT INTO "sqlite_sequence" VALUES ('catalog_termtally',38);
INSERT INTO "sqlite_sequence" VALUES ('catalog_headingtally',19);
INSERT INTO "sqlite_sequence" VALUES ('catalog_step',5);
INSERT INTO "sqlite_sequence" VALUES ('catalog_comment',1);
INSERT INTO "sqlite_sequence" VALUES ('catalog_localworksheet',1);
PRAGMA writable_schema=OFF;
COMMIT;
