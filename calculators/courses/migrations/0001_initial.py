import calculators.courses.models
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('projects', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Course',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('title', models.CharField(max_length=150, verbose_name='Title of the course')),
                ('language', models.CharField(choices=[('ru', 'Русский'), ('uk', 'Українська'), ('en', 'English')], default='ru', max_length=2, verbose_name='Language of letters')),
                ('is_demo', models.BooleanField(default=False)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('instructors', models.ManyToManyField(related_name='courses_taught', to=settings.AUTH_USER_MODEL, verbose_name='Instructors')),
            ],
            options={
                'verbose_name': 'course of study',
                'verbose_name_plural': 'Courses',
            },
        ),
        migrations.CreateModel(
            name='Group',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=50, verbose_name='Name of the group')),
                ('code', models.CharField(max_length=12, null=True, unique=True)),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='groups', to='courses.course')),
            ],
            options={
                'ordering': ['name', 'pk'],
            },
        ),
        migrations.CreateModel(
            name='Enrolment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('joined_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('left_at', models.DateTimeField(null=True)),
                ('was_removed', models.BooleanField(default=False)),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='enrolments', to='courses.course')),
                ('student', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='enrolments', to=settings.AUTH_USER_MODEL)),
                ('group', models.ForeignKey(on_delete=django.db.models.deletion.RESTRICT, related_name='enrolments', to='courses.group')),
            ],
            options={
                'ordering': ['group__name', 'student__last_name', 'student__first_name', 'pk'],
            },
        ),
        migrations.CreateModel(
            name='Assignment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('title', models.CharField(max_length=150, verbose_name='Title of the assignment')),
                ('instructions', models.TextField(blank=True, max_length=4000, verbose_name='Instructions for the students')),
                ('method_key', models.CharField(max_length=40)),
                ('due_at', models.DateTimeField(verbose_name='Due date')),
                ('as_printed', models.BooleanField(default=False)),
                ('fixed', models.JSONField(default=dict)),
                ('practice_keys', models.JSONField(default=list)),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='assignments', to='courses.course')),
                ('groups', models.ManyToManyField(blank=True, related_name='assignments', to='courses.group')),
            ],
            options={
                'ordering': ['due_at', 'pk'],
            },
        ),
        migrations.CreateModel(
            name='Instructor',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('appointed_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('appointed_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('user', models.OneToOneField(on_delete=django.db.models.deletion.CASCADE, related_name='instructor', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='Invitation',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('token', models.CharField(default=calculators.courses.models.invitation_token, max_length=40, unique=True)),
                ('note', models.CharField(blank=True, max_length=150, verbose_name='Whom the invitation is for')),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('created_by', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='Remark',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('text', models.TextField(max_length=4000)),
                ('line_id', models.CharField(blank=True, max_length=80)),
                ('uses', models.PositiveIntegerField(default=1)),
                ('owner', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='Variant',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField()),
                ('inputs', models.JSONField()),
                ('passes', models.BooleanField()),
                ('assignment', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='variants', to='courses.assignment')),
            ],
            options={
                'ordering': ['number'],
            },
        ),
        migrations.CreateModel(
            name='Work',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('state', models.CharField(choices=[('assigned', 'Not started'), ('draft', 'In progress'), ('submitted', 'Awaiting review'), ('returned', 'Returned'), ('accepted', 'Accepted')], default='assigned', max_length=10)),
                ('mark', models.CharField(blank=True, max_length=20)),
                ('first_submitted_at', models.DateTimeField(null=True)),
                ('submitted_at', models.DateTimeField(null=True)),
                ('student_news_since', models.DateTimeField(null=True)),
                ('instructor_news_since', models.DateTimeField(null=True)),
                ('assignment', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='works', to='courses.assignment')),
                ('enrolment', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='works', to='courses.enrolment')),
                ('project', models.OneToOneField(null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='work', to='projects.project')),
                ('variant', models.OneToOneField(on_delete=django.db.models.deletion.RESTRICT, related_name='work', to='courses.variant')),
            ],
        ),
        migrations.CreateModel(
            name='Submission',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField()),
                ('submitted_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('failed_checks', models.PositiveIntegerField()),
                ('departures', models.PositiveIntegerField()),
                ('inputs_digest', models.CharField(db_index=True, max_length=32)),
                ('own_digest', models.CharField(blank=True, db_index=True, max_length=32)),
                ('revision', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='submission', to='projects.revision')),
                ('work', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='submissions', to='courses.work')),
            ],
            options={
                'ordering': ['number'],
            },
        ),
        migrations.CreateModel(
            name='Event',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('state', models.CharField(choices=[('assigned', 'Not started'), ('draft', 'In progress'), ('submitted', 'Awaiting review'), ('returned', 'Returned'), ('accepted', 'Accepted')], max_length=10)),
                ('mark', models.CharField(blank=True, max_length=20)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('actor', models.ForeignKey(on_delete=django.db.models.deletion.RESTRICT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('submission', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='courses.submission')),
                ('work', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='events', to='courses.work')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='Comment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('line', models.CharField(blank=True, max_length=80)),
                ('text', models.TextField(max_length=4000)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('submission', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='courses.submission')),
                ('work', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='comments', to='courses.work')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='Attempt',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('line', models.CharField(max_length=80)),
                ('answer', models.FloatField(null=True)),
                ('expected', models.FloatField()),
                ('verdict', models.CharField(choices=[('right', 'right'), ('wrong', 'wrong'), ('shown', 'asked to see it')], max_length=10)),
                ('cause', models.JSONField(default=dict)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('work', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='attempts', to='courses.work')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.AddConstraint(
            model_name='enrolment',
            constraint=models.UniqueConstraint(fields=('course', 'student'), name='one_enrolment_in_a_course'),
        ),
        migrations.AddConstraint(
            model_name='variant',
            constraint=models.UniqueConstraint(fields=('assignment', 'number'), name='one_variant_of_a_number'),
        ),
        migrations.AddIndex(
            model_name='work',
            index=models.Index(fields=['assignment', 'state', 'submitted_at'], name='review_queue'),
        ),
        migrations.AddConstraint(
            model_name='work',
            constraint=models.UniqueConstraint(fields=('assignment', 'enrolment'), name='one_work_of_a_student'),
        ),
        migrations.AddConstraint(
            model_name='submission',
            constraint=models.UniqueConstraint(fields=('work', 'number'), name='one_submission_of_a_number'),
        ),
    ]
