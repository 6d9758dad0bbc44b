// A form that holds text, shows each issue beside its input, and submits an instance.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { DataClass, Field, schemaOf, type Plain } from 'declared-fields/strict';
import { useForm, type Path } from 'react-hook-form';

@DataClass
export class Guest {
  @Field(String, { min: 1 }) name!: string;
  @Field(String, { format: 'email' }) email!: string;
}

@DataClass
export class Booking {
  @Field(Guest) guest!: Guest;
  @Field(Date) arrival!: Date;
  @Field(Number, { integer: true, min: 1, max: 14 }) nights!: number;
  @Field(Number, { integer: true, min: 0, required: false }) children = 0;
  @Field(String, { pattern: /^[A-Z]{4}$/, required: false, message: 'must be four capital letters' })
  voucher?: string;
  @Field(String, { min: 8, encode: false }) password!: string;
}

// `coerce` reads numbers and dates from text, and `typed` lets the compiler check the names of the inputs.
const resolver = standardSchemaResolver(schemaOf(Booking, { coerce: true }).typed<Plain<Booking>>());

export function BookingForm({ onBook }: { onBook: (booking: Booking) => void }) {
  const { register, handleSubmit, getFieldState, formState } = useForm({ resolver });

  const input = (name: Path<Plain<Booking>>, label: string, type = 'text') => {
    const { error } = getFieldState(name, formState);
    return (
      <p>
        <label>
          {label} <input type={type} {...register(name)} />
        </label>{' '}
        {error && <strong role="alert">{error.message}</strong>}
      </p>
    );
  };

  return (
    <form onSubmit={handleSubmit(onBook)} noValidate>
      {input('guest.name', 'Name')}
      {input('guest.email', 'Email', 'email')}
      {input('arrival', 'Arrival', 'date')}
      {input('nights', 'Nights')}
      {input('children', 'Children')}
      {input('voucher', 'Voucher')}
      {input('password', 'Password', 'password')}
      <button>Book</button>
    </form>
  );
}
