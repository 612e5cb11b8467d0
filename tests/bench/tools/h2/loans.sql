create table book (id int primary key, title varchar(40));
create table loan (book int references book, reader varchar(20), days int);
insert into book select x, 'Volume ' || x from system_range(1, 40);
insert into loan select mod(x * 7, 40) + 1, 'reader ' || mod(x, 6), mod(x, 23) from system_range(1, 200);
select reader, count(*), max(days) from loan where book in (1, 2, 3, 5, 8) group by reader order by reader;
select title from book where id = 4 or id = 9;
select "title" from book where id = 1;
select count(*) from loan join book on book = id where days > 20;
